package org.aparejo.ui.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.Direction;
import org.aparejo.editing.Clips;
import org.aparejo.editing.Edit;
import org.aparejo.editing.Frames;
import org.aparejo.editing.Parts;
import org.aparejo.editing.Refusal;
import org.aparejo.editing.RoofSlopes;
import org.aparejo.editing.Sheet;
import org.aparejo.editing.Slabs;
import org.aparejo.editing.Structure;
import org.aparejo.editing.Turns;
import org.aparejo.editing.Walls;
import org.aparejo.editing.fields.Units;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.SlabKind;
import org.aparejo.model.casa.Storey;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.forms.Deletion;
import org.aparejo.ui.plan.tools.PlaceTool;
import org.aparejo.ui.plan.tools.Texts;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;

/** What can be done to the selection or the storey, from the menus and the keyboard. */
record PlanMenu(HouseSession session, Board board) {

  void fillEditing(IMenuManager menu) {
    boolean any = !session.selection().isEmpty();
    add(menu, "menu.copy", any, sheet -> copy());
    add(menu, "menu.paste", true, this::paste);
    add(menu, "menu.delete", any, sheet -> Deletion.erase(session, sheet));
    add(menu, "menu.all", true, sheet -> session.select(sheet.all(Element.class)));
  }

  void fillDrawing(IMenuManager menu) {
    menu.add(Widgets.menu(Texts.of("menu.tools"), board.strip::fill));
    fillStorey(menu);
    menu.add(new Separator());
    fillTurns(menu);
    menu.add(new Separator());
    boolean asFound = session.scheme().isEmpty();
    add(menu, "menu.addStorey", asFound, sheet -> addStorey(session));
    add(
        menu,
        "menu.duplicate",
        asFound,
        sheet ->
            session.applyAndSelect(Structure.duplicateStorey(session.house(), sheet.storey())));
    add(
        menu,
        "menu.deleteStorey",
        asFound,
        sheet -> Deletion.delete(session, List.of(sheet.storey())));
    menu.add(new Separator());
    add(menu, "menu.fit", true, sheet -> board.viewer.fit());
  }

  /**
   * For the context menu. A slab lies under the whole storey, and so has the storey's items too.
   */
  void fillContext(IMenuManager menu) {
    if (!placed().isEmpty()) {
      add(menu, "menu.copy", true, sheet -> copy());
      menu.add(Widgets.menu(Texts.of("menu.turns"), this::fillTurns));
    }
    new SelectionMenu(session).fillCommon(menu);
    if (session.selection().stream().allMatch(Slab.class::isInstance)) {
      menu.add(new Separator());
      add(menu, "menu.paste", true, this::paste);
      menu.add(Widgets.menu(Texts.of("menu.tools"), board.strip::fill));
      fillStorey(menu);
      add(menu, "menu.fit", true, sheet -> board.viewer.fit());
    }
  }

  static void addStorey(HouseSession session) {
    if (session.applyAndSelect(Structure.addStorey(session.house())).isPresent()) {
      session.say(Texts.of("hint.newStorey"), false);
    }
  }

  private void fillStorey(IMenuManager menu) {
    boolean asFound = session.scheme().isEmpty();
    add(
        menu,
        "menu.trace",
        asFound && session.sheet().flatMap(Sheet::below).isPresent(),
        this::trace);
    add(
        menu,
        "menu.slab",
        asFound,
        sheet -> session.applyAndSelect(Slabs.fromOuterWalls(sheet, SlabKind.CONCRETE)));
    add(
        menu,
        "menu.roof",
        asFound,
        sheet -> session.applyAndSelect(Slabs.fromOuterWalls(sheet, SlabKind.LIGHT)));
    add(
        menu,
        "menu.flatten",
        session
            .sheet()
            .filter(sheet -> !RoofSlopes.sloped(sheet, session.selection()).isEmpty())
            .isPresent(),
        sheet -> session.apply(RoofSlopes.remove(sheet, session.selection())));
    add(
        menu,
        "menu.tieColumns",
        true,
        sheet -> session.applyAndSelect(Frames.tieColumnsWhereNeeded(sheet)));
    add(
        menu,
        "menu.tieBeams",
        true,
        sheet -> session.applyAndSelect(Frames.tieBeamsWhereNeeded(sheet)));
  }

  private void fillTurns(IMenuManager menu) {
    House house = session.house();
    boolean alterable =
        session.scheme().isEmpty()
            || !placed().isEmpty()
                && placed().stream().allMatch(each -> Parts.around(each, Scheme.class).isPresent());
    add(
        menu,
        "menu.mirrorX",
        alterable,
        sheet -> session.apply(Turns.mirror(house, placed(), Direction.X)));
    add(
        menu,
        "menu.mirrorY",
        alterable,
        sheet -> session.apply(Turns.mirror(house, placed(), Direction.Y)));
    add(menu, "menu.quarter", alterable, sheet -> session.apply(Turns.turn(house, placed(), 90)));
    add(menu, "menu.turn", alterable, sheet -> askTurn());
  }

  private void trace(Sheet sheet) {
    session.applyAndSelect(Walls.overThoseBelow(sheet));
  }

  private void handlePlainKey(Event event, Sheet sheet) {
    List<Storey> storeys = session.house().getStoreys();
    if (event.character == '+') {
      addStorey(session);
    } else if (event.keyCode == 'y') {
      trace(sheet);
    } else if (event.keyCode == SWT.PAGE_UP || event.keyCode == SWT.PAGE_DOWN) {
      int next = storeys.indexOf(sheet.storey()) + (event.keyCode == SWT.PAGE_UP ? 1 : -1);
      session.select(List.of(storeys.get(Math.max(0, Math.min(storeys.size() - 1, next)))));
    }
  }

  /** These keys have no binding in the workbench, so that text fields keep them for themselves. */
  void handleKey(Event event) {
    if ((event.stateMask & ~SWT.SHIFT) == 0) {
      session.sheet().ifPresent(sheet -> handlePlainKey(event, sheet));
    } else if (event.stateMask == SWT.MOD1) {
      session
          .sheet()
          .ifPresent(
              sheet -> {
                switch (event.keyCode) {
                  case 'c' -> copy();
                  case 'v' -> paste(sheet);
                  case 'a' -> session.select(sheet.all(Element.class));
                  default -> event.doit = true;
                }
              });
    }
  }

  private void add(IMenuManager menu, String key, boolean enabled, Consumer<Sheet> work) {
    String text = Texts.of(key, Texts.of(placed().isEmpty() ? "menu.house" : "menu.selection"));
    menu.add(
        Widgets.action(
            text, enabled && session.sheet().isPresent(), () -> session.sheet().ifPresent(work)));
  }

  private List<EObject> placed() {
    return session.selection().stream().filter(object -> !Parts.points(object).isEmpty()).toList();
  }

  private void askTurn() {
    InputDialog dialog =
        new InputDialog(
            board.viewer.getControl().getShell(), "Aparejo", Texts.of("menu.degrees"), "", null);
    if (dialog.open() == Window.OK) {
      session.apply(
          new Edit(
              Turns.turn(session.house(), placed(), 0).label(),
              () ->
                  Turns.turn(
                          session.house(), placed(), Units.SI.read(dialog.getValue(), Unit.DEGREE))
                      .change()
                      .get()));
    }
  }

  private void copy() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    try {
      clipboard.setContents(
          new Object[] {Clips.copy(session.selection())},
          new Transfer[] {TextTransfer.getInstance()});
    } catch (Refusal refusal) {
      session.say(Words.of(refusal.reason()), true);
    } finally {
      clipboard.dispose();
    }
  }

  private void paste(Sheet target) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    String text = String.valueOf(clipboard.getContents(TextTransfer.getInstance()));
    clipboard.dispose();
    Clips.read(text)
        .ifPresent(
            clip ->
                board.use(
                    new PlaceTool(
                        session,
                        board.viewer,
                        Texts.of("hint.paste"),
                        sheet -> Placings.paste(sheet, clip),
                        Optional.of(Clips.paste(target, clip, new Point(0, 0))))));
  }
}
