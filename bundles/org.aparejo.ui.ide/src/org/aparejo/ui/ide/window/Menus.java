package org.aparejo.ui.ide.window;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.aparejo.base.text.Language;
import org.aparejo.editing.Records;
import org.aparejo.ui.Choosers;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.ide.Texts;
import org.aparejo.ui.ide.editor.HouseEditor;
import org.aparejo.ui.ide.editor.HousePage;
import org.aparejo.ui.ide.help.GuideEditor;
import org.aparejo.ui.ide.help.InstallWizard;
import org.aparejo.ui.ide.help.LessonsView;
import org.aparejo.ui.ide.portfolio.PortfolioEditor;
import org.aparejo.ui.ide.projects.ExplorerActions;
import org.aparejo.ui.ide.projects.NewHouseWizard;
import org.aparejo.ui.ide.steps.StepGuide;
import org.aparejo.ui.ide.steps.StepRow;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** The menu bar. Its menus have ids of their own, so that the platform adds nothing to them. */
@NonNullByDefault({})
final class Menus extends ActionBarAdvisor {
  private static final String COMMANDS = "org.aparejo.ui.";

  private final IWorkbenchWindow window;
  private IAction undo;
  private IAction redo;

  Menus(IActionBarConfigurer configurer) {
    super(configurer);
    window = configurer.getWindowConfigurer().getWindow();
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    undo = bound(IWorkbenchCommandConstants.EDIT_UNDO, "menu.undo", () -> undo(window));
    redo = bound(IWorkbenchCommandConstants.EDIT_REDO, "menu.redo", () -> redo(window));
    bar.add(file());
    bar.add(dynamic("menu.edit", this::fillEdit));
    bar.add(ofEditor("menu.draw", (editor, menu) -> editor.showPlan().fillDrawMenu(menu)));
    bar.add(ofEditor("menu.design", (editor, menu) -> new DesignMenu(editor).fill(menu)));
    bar.add(ofEditor("menu.retrofit", (editor, menu) -> new RetrofitMenu(editor).fill(menu)));
    // Contributed menus, such as that of prices, go here.
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    bar.add(go());
    bar.add(view());
    MenuManager help = new MenuManager(Texts.of("menu.help"));
    help.add(
        bound(
            IWorkbenchCommandConstants.HELP_HELP_CONTENTS,
            "menu.guide",
            () -> GuideEditor.open(window.getActivePage())));
    help.add(action("menu.lessons", () -> showLessons(window.getActivePage())));
    help.add(action("menu.install", () -> InstallWizard.open(window.getShell())));
    help.add(action("menu.start", () -> StartEditor.open(window.getActivePage())));
    help.add(action("menu.about", () -> Dialogs.about(window.getShell())));
    bar.add(help);
  }

  private MenuManager file() {
    MenuManager file = new MenuManager(Texts.of("menu.file"));
    file.add(
        bound(
            IWorkbenchCommandConstants.FILE_NEW,
            "menu.new",
            () -> NewHouseWizard.open(window.getActivePage(), Optional.empty())));
    file.add(action("menu.newProject", ExplorerActions::newProject));
    file.add(
        bound(
            "org.eclipse.ui.edit.text.openLocalFile",
            "menu.open",
            () -> Dialogs.openHouse(window.getActivePage())));
    file.add(action("start.import", () -> Imports.choose(window.getActivePage())));
    file.add(action("menu.survey", () -> Dialogs.openSurvey(window.getActivePage())));
    file.add(
        action(
            "menu.folder",
            () ->
                Choosers.folder(window.getShell())
                    .ifPresent(
                        folder -> PortfolioEditor.open(window.getActivePage(), Path.of(folder)))));
    file.add(new Separator());
    file.add(bound(IWorkbenchCommandConstants.FILE_SAVE, "menu.save", () -> save(window)));
    file.add(named(ActionFactory.SAVE_AS, "menu.saveAs"));
    file.add(action("menu.record", () -> editor().ifPresent(editor -> record(editor.session()))));
    file.add(action("menu.export", () -> editor().ifPresent(ExportWizard::open)));
    file.add(action("menu.showFolder", () -> editor().ifPresent(Dialogs::showFolder)));
    file.add(named(ActionFactory.CLOSE, "menu.close"));
    file.add(new Separator());
    file.add(action("menu.preferences", () -> Dialogs.preferences(window.getActivePage())));
    file.add(bound(IWorkbenchCommandConstants.FILE_EXIT, "menu.quit", window::close));
    return file;
  }

  private void fillEdit(IMenuManager menu) {
    Optional<CommandStack> stack = editor().map(editor -> editor.session().stack());
    undo.setText(
        (Texts.of("menu.undo")
                + " "
                + stack
                    .map(CommandStack::getUndoCommand)
                    .map(each -> "(" + each.getLabel() + ")")
                    .orElse(""))
            .strip());
    redo.setText(
        (Texts.of("menu.redo")
                + " "
                + stack
                    .map(CommandStack::getRedoCommand)
                    .map(each -> "(" + each.getLabel() + ")")
                    .orElse(""))
            .strip());
    menu.add(undo);
    menu.add(redo);
    menu.add(new Separator());
    inFront().ifPresent(editor -> editor.plan().fillEditMenu(menu));
  }

  private MenuManager go() {
    List<IAction> steps =
        StepRow.USUAL.stream()
            .map(
                step ->
                    bound(
                        COMMANDS + "step" + step.number(),
                        "menu.step" + step.number(),
                        () -> editor().ifPresent(each -> new StepGuide(each).go(step.number()))))
            .toList();
    List<IAction> turns =
        List.of(
            bound(COMMANDS + "nextPage", "menu.nextPage", () -> turnPage(1)),
            bound(COMMANDS + "previousPage", "menu.previousPage", () -> turnPage(-1)),
            bound(COMMANDS + "nextPart", "menu.nextPart", new ViewMenu(window)::nextPart),
            bound(COMMANDS + "editor", "menu.editor", () -> turnPage(0)));
    return dynamic(
        "menu.go",
        menu -> {
          steps.forEach(menu::add);
          menu.add(new Separator());
          turns.forEach(menu::add);
          menu.add(new Separator());
          for (IEditorReference open : window.getActivePage().getEditorReferences()) {
            menu.add(
                Widgets.action(
                    Widgets.literal(open.getTitle()),
                    true,
                    () -> window.getActivePage().activate(open.getPart(true))));
          }
        });
  }

  private MenuManager view() {
    ViewMenu views = new ViewMenu(window);
    IAction maximise = bound(COMMANDS + "maximise", "menu.maximise", views::toggleMaximised);
    return dynamic(
        "menu.view",
        menu -> {
          views.fillViews(menu);
          menu.add(new Separator());
          menu.add(maximise);
          menu.add(new Separator());
          MenuManager perspectives = new MenuManager(Texts.of("menu.perspective"));
          views.fillPerspectives(perspectives);
          menu.add(perspectives);
          views.addReset(menu);
        });
  }

  /** It also gives the editor the keyboard. */
  private void turnPage(int by) {
    Optional.ofNullable(window.getActivePage().getActiveEditor())
        .ifPresent(window.getActivePage()::activate);
    HousePage[] pages = HousePage.values();
    inFront()
        .ifPresent(
            each -> each.show(pages[Math.floorMod(each.shownPage().ordinal() + by, pages.length)]));
  }

  static void showLessons(IWorkbenchPage page) {
    Perspective.show(page, Perspective.LESSONS);
    showView(page, LessonsView.ID);
  }

  static void save(IWorkbenchWindow window) {
    editor(window).ifPresent(editor -> window.getActivePage().saveEditor(editor, false));
  }

  static void undo(IWorkbenchWindow window) {
    step(window, CommandStack::canUndo, CommandStack::undo);
  }

  static void redo(IWorkbenchWindow window) {
    step(window, CommandStack::canRedo, CommandStack::redo);
  }

  static void showView(IWorkbenchPage page, String id) {
    try {
      page.showView(id);
    } catch (PartInitException e) {
      Texts.complain("open.failed", e);
    }
  }

  private static void step(
      IWorkbenchWindow window, Predicate<CommandStack> possible, Consumer<CommandStack> step) {
    editor(window)
        .map(HouseEditor::session)
        .ifPresent(
            session -> {
              session.flush();
              if (possible.test(session.stack())) {
                step.accept(session.stack());
              }
            });
  }

  private static void record(HouseSession session) {
    session.flush();
    session
        .outcome()
        .evaluation()
        .ifPresentOrElse(
            evaluation ->
                session.apply(
                    Records.assessment(
                        session.house(), evaluation, LocalDate.now(), Language.ofSystem())),
            () -> session.say(Texts.of("record.none"), true));
  }

  private Optional<HouseEditor> inFront() {
    return editor().filter(each -> each == window.getActivePage().getActiveEditor());
  }

  private Optional<HouseEditor> editor() {
    return editor(window);
  }

  /** The house in front, or the one that a study in front is about. */
  static Optional<HouseEditor> editor(IWorkbenchWindow window) {
    return Optional.ofNullable(window.getActivePage())
        .map(IWorkbenchPage::getActiveEditor)
        .map(front -> Adapters.adapt(front, HouseEditor.class));
  }

  private MenuManager ofEditor(String key, BiConsumer<HouseEditor, IMenuManager> filler) {
    return dynamic(
        key,
        menu ->
            inFront()
                .ifPresentOrElse(
                    editor -> filler.accept(editor, menu),
                    () -> menu.add(Widgets.action(Texts.of("menu.noHouse"), false, () -> {}))));
  }

  /** An empty menu would not be shown at all, so it starts with an item. */
  private static MenuManager dynamic(String key, Consumer<IMenuManager> filler) {
    MenuManager menu = Widgets.menu(Texts.of(key), filler);
    menu.add(Widgets.action(Texts.of("menu.noHouse"), false, () -> {}));
    return menu;
  }

  private static IAction action(String key, Runnable work) {
    return Widgets.action(Texts.of(key), true, work);
  }

  /** Registered, so that its command's key runs it whichever part has the keyboard. */
  private IAction bound(String command, String key, Runnable work) {
    IAction action = action(key, work);
    action.setId(key);
    action.setActionDefinitionId(command);
    register(action);
    return action;
  }

  private IAction named(ActionFactory factory, String key) {
    IAction action = factory.create(window);
    action.setText(Texts.of(key));
    register(action);
    return action;
  }
}
