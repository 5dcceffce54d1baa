package org.aparejo.ui.ide.window;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.ide.Texts;
import org.aparejo.ui.ide.editor.HouseEditor;
import org.aparejo.ui.ide.lab.TestsEditor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.views.IViewDescriptor;

/** Shows views and perspectives, and moves the keyboard among them. */
@NonNullByDefault({})
record ViewMenu(IWorkbenchWindow window) {
  private static final String EMPTY_WELCOME = "org.eclipse.ui.internal.introview";

  void fillViews(IMenuManager menu) {
    List<String> usual = Perspective.views();
    usual.forEach(id -> add(menu, window.getWorkbench().getViewRegistry().find(id)));
    MenuManager others = new MenuManager(Texts.of("menu.otherViews"));
    Stream.of(window.getWorkbench().getViewRegistry().getViews())
        .filter(view -> !usual.contains(view.getId()) && !view.getId().equals(EMPTY_WELCOME))
        .sorted(Comparator.comparing(ViewMenu::label))
        .forEach(view -> add(others, view));
    menu.add(others);
  }

  /** Ours in the order of their use, and then any of plug-ins. */
  void fillPerspectives(IMenuManager menu) {
    IWorkbenchPage page = window.getActivePage();
    List<IPerspectiveDescriptor> all =
        Stream.of(window.getWorkbench().getPerspectiveRegistry().getPerspectives())
            .filter(each -> !each.getId().startsWith("org.eclipse."))
            .sorted(
                Comparator.comparing(
                    each -> Integer.toUnsignedLong(Perspective.ALL.indexOf(each.getId()))))
            .toList();
    for (IPerspectiveDescriptor each : all) {
      Action choice = Widgets.action(Widgets.literal(each.getLabel()), true, () -> choose(each));
      choice.setChecked(each.equals(page.getPerspective()));
      menu.add(choice);
    }
  }

  void addReset(IMenuManager menu) {
    menu.add(
        Widgets.action(Texts.of("menu.reset"), true, window.getActivePage()::resetPerspective));
  }

  /** The laboratory is empty without its editor. */
  private void choose(IPerspectiveDescriptor perspective) {
    IWorkbenchPage page = window.getActivePage();
    if (perspective.getId().equals(Perspective.LABORATORY)
        && page.getActiveEditor() instanceof HouseEditor house) {
      TestsEditor.open(house, List.of());
    } else {
      page.setPerspective(perspective);
    }
  }

  /** Closes the view if it is on show, and else shows it. */
  static void toggle(IWorkbenchPage page, String id) {
    IViewPart view = page.findView(id);
    if (view != null && page.isPartVisible(view)) {
      page.hideView(view);
    } else {
      Menus.showView(page, id);
    }
  }

  /** Gives the editor the whole window, or gives it back. */
  void toggleMaximised() {
    IWorkbenchPage page = window.getActivePage();
    if (page.getActiveEditor() != null) {
      page.activate(page.getActiveEditor());
      page.toggleZoom(page.getActivePartReference());
    }
  }

  /** Gives the keyboard to the next of the editor and the open views, going round. */
  void nextPart() {
    IWorkbenchPage page = window.getActivePage();
    List<IWorkbenchPart> parts = new ArrayList<>();
    Stream.ofNullable(page.getActiveEditor()).forEach(parts::add);
    Stream.of(page.getViewReferences())
        .sorted(Comparator.comparing(view -> Perspective.views().indexOf(view.getId())))
        .flatMap(view -> Stream.ofNullable(view.getView(true)))
        .forEach(parts::add);
    if (!parts.isEmpty()) {
      page.activate(parts.get((parts.indexOf(page.getActivePart()) + 1) % parts.size()));
    }
  }

  /** The platform names its own views only in English. */
  private static String label(IViewDescriptor view) {
    String key = view.getId().replaceFirst("^org\\.eclipse\\..*\\.", "platform.");
    return key.startsWith("platform.") && Texts.has(key) ? Texts.of(key) : view.getLabel();
  }

  private void add(IMenuManager menu, IViewDescriptor view) {
    menu.add(
        Widgets.action(
            Widgets.literal(label(view)),
            true,
            () -> Menus.showView(window.getActivePage(), view.getId())));
  }
}
