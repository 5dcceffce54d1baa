package org.aparejo.ui.ide.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.core.engine.Engine;
import org.aparejo.editing.Sections;
import org.aparejo.editing.Structure;
import org.aparejo.editing.fields.Field;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.House;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.design.LoadDialog;
import org.aparejo.ui.design.Sizes;
import org.aparejo.ui.design.WhereView;
import org.aparejo.ui.ide.Texts;
import org.aparejo.ui.ide.editor.HouseEditor;
import org.aparejo.ui.ide.lab.TestsEditor;
import org.aparejo.ui.ide.lab.WallEditor;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchPage;

/** The menu of methods, and of what a new house is designed with. */
@NonNullByDefault({})
record DesignMenu(HouseEditor editor) {
  void fill(IMenuManager menu) {
    IWorkbenchPage page = editor.getSite().getPage();
    HouseSession session = editor.session();
    House house = session.house();
    List<String> running = Engine.methodsToRun(house.getMethods());
    for (String id : session.engine().methodIds()) {
      Action method =
          Widgets.action(
              Widgets.literal(Words.ofMethod(session.engine(), id)),
              true,
              () -> toggle(id, running));
      method.setChecked(running.contains(id));
      menu.add(method);
    }
    menu.add(new Separator());
    add(menu, "design.loads", () -> LoadDialog.open(page.getWorkbenchWindow().getShell(), session));
    add(
        menu,
        "design.foundation",
        () ->
            session.applyAndSelect(
                Structure.reveal(house, CasaPackage.Literals.HOUSE__FOUNDATION)));
    add(
        menu,
        "design.coefficients",
        () -> session.applyAndSelect(Structure.reveal(house, CasaPackage.Literals.HOUSE__DESIGN)));
    menu.add(
        Widgets.action(
            Texts.of("design.share"),
            session.scheme().isEmpty(),
            () -> session.applyAndSelect(Sections.share(house))));
    menu.add(new Separator());
    add(menu, "design.size", () -> Sizes.wholeHouse(session));
    add(menu, "design.where", () -> Menus.showView(page, WhereView.ID));
    menu.add(new Separator());
    add(menu, "lab.wall", () -> WallEditor.open(editor));
    add(menu, "lab.tests", () -> TestsEditor.open(editor, List.of()));
  }

  private static void add(IMenuManager menu, String key, Runnable work) {
    menu.add(Widgets.action(Texts.of(key), true, work));
  }

  private void toggle(String id, List<String> running) {
    HouseSession session = editor.session();
    List<String> next = new ArrayList<>(running);
    if (!next.remove(id)) {
      next.add(id);
    }
    session.apply(
        new Field(CasaPackage.Literals.HOUSE__METHODS, List.of(session.house()))
            .set(Optional.of(next)));
  }
}
