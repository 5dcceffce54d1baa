package org.aparejo.ui.ide.window;

import jakarta.annotation.PostConstruct;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.aparejo.core.finding.Verdict;
import org.aparejo.ui.Icons;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.ide.Texts;
import org.aparejo.ui.ide.editor.HouseEditor;
import org.aparejo.ui.ide.projects.NewHouseWizard;
import org.aparejo.ui.ide.projects.ProjectsView;
import org.aparejo.ui.ide.steps.StepGuide;
import org.aparejo.ui.ide.steps.StepRow;
import org.aparejo.ui.session.ActiveEditor;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.session.HouseSession;
import org.aparejo.ui.session.Outcome;
import org.aparejo.ui.views.VerdictView;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.e4.ui.model.application.ui.SideValue;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimBar;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimElement;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.model.application.ui.menu.MToolControl;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchWindow;

/**
 * The strip under the menus: the usual buttons, the steps, the verdict and the perspectives. It is
 * part of the window's frame, so the verdict stays in sight when the editor is maximised.
 */
@NonNullByDefault({})
public final class TopBar {
  private static final String ID = "org.aparejo.ui.topBar";

  private ToolItem save;
  private ToolItem undo;
  private ToolItem redo;
  private CLabel verdict;

  /** The platform then makes it, and calls {@link #create}. */
  static void addTo(IWorkbenchWindow window) {
    EModelService models = window.getService(EModelService.class);
    MToolControl control = models.createModelElement(MToolControl.class);
    control.setElementId(ID);
    control.setContributionURI("bundleclass://org.aparejo.ui.ide/" + TopBar.class.getName());
    control.getTags().add("stretch");
    MTrimBar top = models.getTrim(window.getService(MTrimmedWindow.class), SideValue.TOP);
    // A saved layout brings the last one back, and the platform's spacer would take half the row.
    for (MTrimElement old : List.copyOf(top.getChildren())) {
      if (old instanceof MToolControl) {
        old.setToBeRendered(false);
        top.getChildren().remove(old);
      }
    }
    top.getChildren().add(0, control);
  }

  @PostConstruct
  void create(Composite parent, IWorkbenchWindow window) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(5).spacing(2, 0).applyTo(row);
    addButtons(new ToolBar(row, SWT.FLAT), window);
    StepRow steps =
        new StepRow(
            row, number -> Menus.editor(window).ifPresent(each -> new StepGuide(each).go(number)));
    verdict = new CLabel(row, SWT.RIGHT);
    Widgets.unthemed(verdict);
    verdict.setMargins(4, 3, 8, 0);
    verdict.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    verdict.addListener(
        SWT.MouseUp, event -> Menus.showView(window.getActivePage(), VerdictView.ID));
    GridDataFactory.fillDefaults().applyTo(verdict);
    new PerspectiveSwitcher(row, window);
    Runnable stop =
        ActiveEditor.follow(
            window,
            editor ->
                steps.follow(
                    editor
                        .map(each -> Adapters.adapt(each, HouseEditor.class))
                        .map(HouseEditor::tracker)));
    row.addDisposeListener(event -> stop.run());
    ActiveEditor.followHouse(
        window,
        row,
        (session, changed) -> {
          enable(save, session, each -> each.keeper().isDirty());
          enable(undo, session, each -> each.stack().canUndo() || each.hasPendingInput());
          enable(redo, session, each -> each.stack().canRedo());
          if (changed.contains(Aspect.FINDINGS)) {
            showVerdict(session.map(HouseSession::outcome));
          }
        });
  }

  private void addButtons(ToolBar bar, IWorkbenchWindow window) {
    button(bar, "new", () -> NewHouseWizard.open(window.getActivePage(), Optional.empty()));
    button(bar, "open", () -> Dialogs.openHouse(window.getActivePage()));
    save = button(bar, "save", () -> Menus.save(window));
    new ToolItem(bar, SWT.SEPARATOR);
    undo = button(bar, "undo", () -> Menus.undo(window));
    redo = button(bar, "redo", () -> Menus.redo(window));
    new ToolItem(bar, SWT.SEPARATOR);
    button(bar, "projects", () -> ViewMenu.toggle(window.getActivePage(), ProjectsView.ID));
    button(bar, "outline", () -> ViewMenu.toggle(window.getActivePage(), IPageLayout.ID_OUTLINE));
    new ToolItem(bar, SWT.SEPARATOR);
  }

  private static ToolItem button(ToolBar bar, String name, Runnable work) {
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setImage(Icons.image(name));
    item.setToolTipText(Texts.of("tool." + name));
    item.addListener(SWT.Selection, event -> work.run());
    return item;
  }

  private static void enable(
      ToolItem item, Optional<HouseSession> session, Predicate<HouseSession> possible) {
    boolean wanted = session.filter(possible).isPresent();
    if (item.getEnabled() != wanted) {
      item.setEnabled(wanted);
    }
  }

  private void showVerdict(Optional<Outcome> outcome) {
    String words =
        outcome
            .map(
                each ->
                    each.evaluation().isEmpty() && each.verdict().isPresent()
                        ? Texts.of("tool.noVerdict")
                        : each.headline())
            .orElse("");
    if (words.equals(verdict.getText())) {
      return;
    }
    verdict.setText(words);
    verdict.setForeground(
        Palette.colour(outcome.flatMap(Outcome::verdict).orElse(Verdict.NOT_APPLICABLE)));
    verdict.setToolTipText(
        outcome.flatMap(Outcome::evaluation).stream()
            .flatMap(each -> each.methods().stream())
            .map(method -> Widgets.literal(Words.of(method.name())))
            .collect(Collectors.joining("\n")));
    // It only grows, so that the row is not laid out again at every edit.
    if (verdict.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > verdict.getSize().x) {
      verdict.getParent().layout();
    }
  }
}
