package org.aparejo.ui.plan;

import java.util.Optional;
import java.util.Set;
import org.aparejo.editing.Parts;
import org.aparejo.model.casa.OpeningKind;
import org.aparejo.model.casa.Wall;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.pages.Page;
import org.aparejo.ui.plan.canvas.DrawingViewer;
import org.aparejo.ui.plan.tools.Texts;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The GEF editor of the selected wall's elevation. */
public final class ElevationPage implements Page {
  private final ElevationStage stage;
  private final Label title;
  private final Board board;
  private Optional<Wall> shown = Optional.empty();

  public ElevationPage(Composite parent, HouseSession session) {
    stage = new ElevationStage(session);
    Composite column = Widgets.grid(parent, 1, 0, true);
    title = Widgets.paragraph(Widgets.grid(column, 1, 8, false), "");
    board = new Board(column, session, stage, pen -> Optional.empty());
    SelectionMenu menu = new SelectionMenu(session);
    board.onKey(menu::handleKey);
    board.onMenu(
        (popup, at) -> {
          menu.fillOpenings(popup);
          menu.fillCommon(popup);
        });
    board.addPlacing("door", sheet -> stage.opening(OpeningKind.DOOR));
    board.addPlacing("window", sheet -> stage.opening(OpeningKind.WINDOW));
    board.addPlacing("lintel", sheet -> stage.lintel());
    board.addPlacing("tieColumn", sheet -> stage.tieColumn());
    board.addPlacing("tieBeam", sheet -> stage.tieBeam());
  }

  public DrawingViewer viewer() {
    return board.viewer;
  }

  @Override
  public Control focusControl() {
    return board.viewer.getControl();
  }

  @Override
  public void refresh(Set<Aspect> changed) {
    Optional<Wall> wall = stage.follow();
    boolean another = !wall.equals(shown);
    shown = wall;
    title.setText(
        Widgets.literal(
            wall.map(each -> Texts.of("elevation.of", Parts.nameOf(each)))
                .orElse(Texts.of("elevation.none"))));
    board.refresh(another ? Set.of(Aspect.values()) : changed);
    if (another) {
      board.viewer.fit();
    }
  }
}
