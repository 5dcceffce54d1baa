package org.aparejo.ui.plan.tools;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Point;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.editing.RoomNames;
import org.aparejo.editing.Sheet;
import org.aparejo.editing.Spaces;
import org.aparejo.editing.snap.Snapper;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.plan.canvas.DrawingViewer;
import org.aparejo.ui.plan.canvas.Marks;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Menu;

/** Outlines the space under the pointer, and at a click offers names for it. */
@NonNullByDefault({})
public final class NameTool extends DrawingTool {
  private Optional<Spaces> spaces = Optional.empty();
  private Optional<MenuManager> menu = Optional.empty();

  public NameTool(HouseSession session, DrawingViewer viewer, String hint) {
    super(session, viewer, hint);
  }

  @Override
  public void reset() {
    super.reset();
    spaces = Optional.empty();
  }

  @Override
  public void deactivate() {
    menu.ifPresent(MenuManager::dispose);
    super.deactivate();
  }

  @Override
  protected boolean handleMove() {
    List<Shape> edges =
        session.sheet().flatMap(sheet -> spaces(sheet).at(pointer().at())).stream()
            .flatMap(space -> space.grown(-pointer().reachM()).rings().stream())
            .<Shape>map(ring -> new Shape.Area(Pen.DIMENSION, ring.corners()))
            .toList();
    show(new Marks(edges, List.of(), ""));
    return true;
  }

  /** On release, which would else choose from the menu that the press had opened. */
  @Override
  protected boolean handleButtonUp(int button) {
    if (button == LEFT_BUTTON && session.sheet().isPresent()) {
      name(pointer().at());
    }
    return true;
  }

  @Override
  void enter() {
    Point at = isTyping() ? lengths().point(typed.toString()) : pointer().at();
    typed.setLength(0);
    name(at);
  }

  private void name(Point near) {
    Sheet sheet = session.sheet().orElseThrow();
    Point at = new Point(Snapper.onGrid(near.x()), Snapper.onGrid(near.y()));
    RoomNames.objection(sheet.storey(), spaces(sheet), at)
        .ifPresentOrElse(why -> session.say(Words.of(why), true), () -> offer(sheet, at));
  }

  private void offer(Sheet sheet, Point at) {
    menu.ifPresent(MenuManager::dispose);
    MenuManager names = new MenuManager();
    RoomNames.usual().stream()
        .map(Words::of)
        .forEach(
            name ->
                names.add(
                    Widgets.action(
                        name, true, () -> session.applyAndSelect(RoomNames.add(sheet, at, name)))));
    names.add(new Separator());
    names.add(Widgets.action(Texts.of("roomName.other"), true, () -> ask(sheet, at)));
    menu = Optional.of(names);
    Menu popup = names.createContextMenu(viewer.getControl());
    popup.setLocation(viewer.getControl().toDisplay(viewer.lens().x(at), viewer.lens().y(at)));
    popup.setVisible(true);
  }

  private void ask(Sheet sheet, Point at) {
    InputDialog dialog =
        new InputDialog(
            viewer.getControl().getShell(), "Aparejo", Texts.of("roomName.ask"), "", null);
    if (dialog.open() == Window.OK) {
      session.applyAndSelect(RoomNames.add(sheet, at, dialog.getValue()));
    }
  }

  private Spaces spaces(Sheet sheet) {
    spaces = spaces.or(() -> Optional.of(new Spaces(sheet.storey())));
    return spaces.get();
  }
}
