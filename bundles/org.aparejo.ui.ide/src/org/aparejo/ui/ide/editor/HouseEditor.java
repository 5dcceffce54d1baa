package org.aparejo.ui.ide.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.aparejo.editing.Records;
import org.aparejo.editing.files.StoredHouse;
import org.aparejo.model.file.HouseFile;
import org.aparejo.ui.design.AnalysisPage;
import org.aparejo.ui.ide.Texts;
import org.aparejo.ui.ide.projects.Projects;
import org.aparejo.ui.ide.projects.SavedFindings;
import org.aparejo.ui.pages.ChecklistPage;
import org.aparejo.ui.pages.ListPage;
import org.aparejo.ui.pages.Page;
import org.aparejo.ui.pages.SitePage;
import org.aparejo.ui.pages.TitlePage;
import org.aparejo.ui.plan.ComparePage;
import org.aparejo.ui.plan.ElevationPage;
import org.aparejo.ui.plan.OutlinePage;
import org.aparejo.ui.plan.PlanPage;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.session.HouseSession;
import org.aparejo.ui.views.PropertiesPage;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.SubStatusLineManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;

/**
 * One house, on the pages of its plan, elevation, site, materials, title block, checklist and
 * schemes, and of its analysis.
 */
@NonNullByDefault({})
public final class HouseEditor extends EditorPart implements IGotoMarker {
  public static final String ID = "org.aparejo.ui.editor";

  private static final int ELEVATION_TAB = 1;
  private static final int COMPARE_TAB = 7;

  private HouseSession session;
  private CTabFolder tabs;
  private PlanPage plan;

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof IURIEditorInput located)) {
      throw new PartInitException(input.getName());
    }
    setSite(site);
    show(input);
    session = new HouseSession(Path.of(located.getURI()), this::say);
  }

  public HouseSession session() {
    return session;
  }

  /** Brings the plan to the front. */
  public PlanPage showPlan() {
    showTab(0);
    return plan;
  }

  /** Brings the schemes side by side to the front. */
  public Page showComparison() {
    return showTab(COMPARE_TAB);
  }

  public PlanPage plan() {
    return plan;
  }

  /** Brings the page with this number to the front. */
  public Page showTab(int index) {
    session.flush();
    tabs.setSelection(index);
    say("", false);
    CTabItem tab = tabs.getItem(index);
    if (tab.getData() instanceof PageMaker maker) {
      Composite holder = new Composite(tabs, SWT.NONE);
      holder.setLayout(new FillLayout());
      tab.setData(maker.make(holder, session));
      holder.getChildren()[0].setLayoutData(null);
      tab.setControl(holder);
    }
    front().refresh(Set.of(Aspect.values()));
    front().focusControl().setFocus();
    return front();
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    NoticeBar notice = new NoticeBar(parent);
    tabs = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
    addTab(
        "plan",
        (holder, house) -> plan = new PlanPage(holder, house, () -> showTab(ELEVATION_TAB)));
    addTab("elevation", ElevationPage::new);
    addTab("site", SitePage::new);
    addTab("materials", ListPage::materials);
    addTab("title", TitlePage::new);
    addTab("checklist", ChecklistPage::new);
    addTab("schemes", ListPage::schemes);
    addTab("compare", ComparePage::new);
    addTab("analysis", AnalysisPage::new);
    tabs.addListener(SWT.Selection, event -> showTab(tabs.getSelectionIndex()));
    showTab(0);
    plan.viewer().fit();
    DetailsRaiser details = new DetailsRaiser(getSite().getPage(), session);
    Consumer<Set<Aspect>> follower =
        changed -> {
          front().refresh(changed);
          if (changed.contains(Aspect.FILE)) {
            notice.show(session.keeper().notice());
            tabs.setEnabled(!session.keeper().isUnreadable());
            firePropertyChange(PROP_DIRTY);
          }
          if (changed.contains(Aspect.SELECTION)) {
            details.selectionChanged();
          }
        };
    session.follow(tabs, follower);
    follower.accept(Set.of(Aspect.FILE));
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type == IPropertySheetPage.class) {
      return type.cast(new PropertiesPage(this, session));
    }
    if (type == IContentOutlinePage.class) {
      return type.cast(new OutlinePage(session, plan));
    }
    return type == HouseSession.class ? type.cast(session) : super.getAdapter(type);
  }

  @Override
  public void gotoMarker(IMarker marker) {
    showPlan();
    session.chooseScheme(Optional.empty());
    session.chooseWhenFound(marker.getAttribute(SavedFindings.KEY, ""));
  }

  @Override
  public boolean isDirty() {
    return session.keeper().isDirty();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return !session.keeper().isUnreadable();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    StoredHouse stored = session.keeper().stored();
    boolean overwrites = Files.exists(stored.file()) && stored.hasChanged();
    boolean wanted =
        !overwrites
            || MessageDialog.openConfirm(
                getSite().getShell(), "Aparejo", Texts.of("save.overwrite"));
    // A cancelled save keeps the editor, and the workbench, from closing.
    monitor.setCanceled(!wanted || !saveAs(stored.file()));
  }

  @Override
  public void doSaveAs() {
    FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
    Path file = session.keeper().stored().file();
    dialog.setText(Texts.of("save.as"));
    dialog.setFilterExtensions("*." + HouseFile.EXTENSION);
    dialog.setFilterPath(file.getParent().toString());
    dialog.setFileName(file.getFileName().toString());
    dialog.setOverwrite(true);
    dialog
        .openDialog()
        .map(
            chosen ->
                chosen.endsWith("." + HouseFile.EXTENSION)
                    ? Path.of(chosen)
                    : StoredHouse.unusedLike(Path.of(chosen + "." + HouseFile.EXTENSION)))
        .ifPresent(this::saveAs);
  }

  /** Returns whether it was saved; if not, the editor says why. */
  public boolean saveAs(Path file) {
    Path before = session.keeper().stored().file();
    boolean moves = !file.getParent().equals(before.getParent());
    if (moves) {
      session.apply(Records.rebase(session.house(), before.getParent(), file.getParent()));
    }
    if (!session.keeper().save(file)) {
      if (moves) {
        session.apply(Records.rebase(session.house(), file.getParent(), before.getParent()));
      }
      return false;
    }
    show(Projects.inputOf(file));
    return true;
  }

  @Override
  public void setFocus() {
    front().focusControl().setFocus();
  }

  @Override
  public void dispose() {
    if (session != null) {
      session.dispose();
    }
    super.dispose();
  }

  /** Pages are made when first shown. */
  private interface PageMaker {
    Page make(Composite parent, HouseSession house);
  }

  private void addTab(String name, PageMaker maker) {
    CTabItem tab = new CTabItem(tabs, SWT.NONE);
    tab.setText(Texts.of("page." + name));
    tab.setData(maker);
  }

  private Page front() {
    return (Page) tabs.getSelection().getData();
  }

  private void show(IEditorInput input) {
    setInputWithNotify(input);
    setPartName(input.getName());
  }

  private void say(String message, boolean isError) {
    IStatusLineManager line = getEditorSite().getActionBars().getStatusLineManager();
    line.setErrorMessage(isError && !message.isEmpty() ? message : null);
    if (!isError) {
      line.setMessage(message);
    }
    // The editor's line is hidden while a view has the focus, as when Properties refuses a value.
    if (isError
        && line instanceof SubStatusLineManager own
        && !own.isVisible()
        && getSite().getPage().getActiveEditor() == this
        && own.getParent() instanceof IStatusLineManager window) {
      window.setErrorMessage(message.isEmpty() ? null : message);
    }
  }
}
