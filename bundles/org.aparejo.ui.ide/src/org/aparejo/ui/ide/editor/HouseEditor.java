package org.aparejo.ui.ide.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aparejo.editing.Records;
import org.aparejo.editing.files.StoredHouse;
import org.aparejo.model.file.HouseFile;
import org.aparejo.ui.Choosers;
import org.aparejo.ui.design.AnalysisPage;
import org.aparejo.ui.ide.Texts;
import org.aparejo.ui.ide.projects.Projects;
import org.aparejo.ui.ide.projects.SavedFindings;
import org.aparejo.ui.ide.steps.JobTracker;
import org.aparejo.ui.pages.ChecklistPage;
import org.aparejo.ui.pages.ListPage;
import org.aparejo.ui.pages.Page;
import org.aparejo.ui.pages.SitePage;
import org.aparejo.ui.pages.TitlePage;
import org.aparejo.ui.plan.ComparePage;
import org.aparejo.ui.plan.ElevationPage;
import org.aparejo.ui.plan.OutlinePage;
import org.aparejo.ui.plan.PlanPage;
import org.aparejo.ui.plan.SpacePage;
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

/** One house, on the pages that {@link HousePage} lists. */
@NonNullByDefault({})
public final class HouseEditor extends EditorPart implements IGotoMarker {
  public static final String ID = "org.aparejo.ui.editor";

  private HouseSession session;
  private CTabFolder tabs;
  private PlanPage plan;
  private JobTracker tracker;

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof IURIEditorInput located)) {
      throw new PartInitException(input.getName());
    }
    setSite(site);
    take(input);
    session = new HouseSession(Path.of(located.getURI()), this::say);
  }

  public HouseSession session() {
    return session;
  }

  public JobTracker tracker() {
    return tracker;
  }

  /** Brings the plan to the front. */
  public PlanPage showPlan() {
    show(HousePage.PLAN);
    return plan;
  }

  /** Brings the schemes side by side to the front. */
  public Page showComparison() {
    return show(HousePage.COMPARE);
  }

  public PlanPage plan() {
    return plan;
  }

  public HousePage shownPage() {
    return HousePage.values()[tabs.getSelectionIndex()];
  }

  /** Brings a page to the front. It is made when first shown. */
  public Page show(HousePage page) {
    session.flush();
    tabs.setSelection(page.ordinal());
    say("", false);
    CTabItem tab = tabs.getSelection();
    if (tab.getControl() == null) {
      Composite holder = new Composite(tabs, SWT.NONE);
      holder.setLayout(new FillLayout());
      tab.setData(make(page, holder));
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
    Stream.of(HousePage.values())
        .forEach(page -> new CTabItem(tabs, SWT.NONE).setText(page.label()));
    tabs.addListener(SWT.Selection, event -> show(shownPage()));
    show(HousePage.PLAN);
    plan.viewer().fit();
    tracker = new JobTracker(tabs, session);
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
    Choosers.ask(dialog)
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
    take(Projects.inputOf(file));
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

  private Page make(HousePage page, Composite holder) {
    return switch (page) {
      case PLAN -> plan = new PlanPage(holder, session, () -> show(HousePage.ELEVATION));
      case ELEVATION -> new ElevationPage(holder, session);
      case SPACE -> new SpacePage(holder, session);
      case SITE -> new SitePage(holder, session);
      case MATERIALS -> ListPage.materials(holder, session);
      case CHECKLIST -> new ChecklistPage(holder, session);
      case SCHEMES -> ListPage.schemes(holder, session);
      case COMPARE -> new ComparePage(holder, session);
      case ANALYSIS -> new AnalysisPage(holder, session);
      case TITLE -> new TitlePage(holder, session);
    };
  }

  private Page front() {
    return (Page) tabs.getSelection().getData();
  }

  private void take(IEditorInput input) {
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
