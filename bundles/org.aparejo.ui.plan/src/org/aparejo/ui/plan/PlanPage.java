package org.aparejo.ui.plan;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.aparejo.core.works.WorkTool;
import org.aparejo.editing.Sheet;
import org.aparejo.model.casa.OpeningKind;
import org.aparejo.model.casa.SlabKind;
import org.aparejo.model.casa.Storey;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.pages.Page;
import org.aparejo.ui.plan.canvas.DrawingViewer;
import org.aparejo.ui.plan.tools.NameTool;
import org.aparejo.ui.plan.tools.Pointer;
import org.aparejo.ui.plan.tools.Texts;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.session.Backdrop;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The GEF editor of a storey's plan. */
public final class PlanPage implements Page {

  private final HouseSession session;
  private final PlanBar bar;
  private final Label caption;
  private final Board board;
  private final PlanMenu menu;
  private final OpeningPlacings openings;
  private boolean checkedOnce;

  public PlanPage(Composite parent, HouseSession session, Runnable showElevation) {
    Composite column = Widgets.grid(parent, 1, 0, true);
    ((GridLayout) column.getLayout()).verticalSpacing = 0;
    this.session = session;
    openings = new OpeningPlacings(session);
    bar = new PlanBar(column, session);
    caption = Widgets.paragraph(column, "");
    ((GridData) caption.getLayoutData()).horizontalIndent = 6;
    Widgets.show(caption, false);
    PlanStage stage =
        new PlanStage(
            session,
            new CheckedSketches(session),
            new PlanNotes(),
            () -> viewer().lens().reachM(),
            showElevation);
    board =
        new Board(
            column,
            session,
            stage,
            pen ->
                session
                    .colouring()
                    .shading()
                    .legend(pen)
                    .map(Words::of)
                    .or(() -> Texts.ifAny("legend." + pen)));
    DefectMarks.showOn(board.viewer, session);
    menu = new PlanMenu(session, board);

    Tracings tracings = new Tracings(session, bar::style);
    List<WorkTool> works = addTools(tracings);
    SelectionMenu selection = new SelectionMenu(session);
    bar.serve(viewer().getControl());
    board.onKey(menu::handleKey);
    board.onKey(selection::handleKey);
    board.onMenu(
        (popup, at) -> {
          if (session.sheet().isPresent()) {
            selection.fillWorks(popup, works, new Pointer(at, viewer().lens().reachM(), false));
            selection.fillWall(popup, at, showElevation);
            selection.fillOpenings(popup);
            selection.fillLimits(popup);
            menu.fillContext(popup);
          }
        });
  }

  public DrawingViewer viewer() {
    return board.viewer;
  }

  public void fillEditMenu(IMenuManager target) {
    menu.fillEditing(target);
  }

  public void fillDrawMenu(IMenuManager target) {
    menu.fillDrawing(target);
    target.add(Widgets.menu(Texts.of("underlay"), underlay()::fill));
  }

  public UnderlayMenu underlay() {
    return new UnderlayMenu(session, board);
  }

  @Override
  public Control focusControl() {
    return board.viewer.getControl();
  }

  @Override
  public void refresh(Set<Aspect> changed) {
    if (changed.contains(Aspect.SHEET)) {
      bar.refresh();
      board.showSchemeTools(session.scheme().isPresent());
    }
    // While the house is being checked the caption stays, or the plan would jump at every edit.
    Optional<Storey> storey = session.sheet().map(Sheet::storey);
    String told =
        Widgets.literal(
            (session.look().caption(session.outcome())
                    + " "
                    + storey.map(session.backdrops()::caption).orElse(""))
                .strip());
    if (session.outcome().verdict().isPresent() && !told.equals(caption.getText())) {
      caption.setText(told);
      Widgets.show(caption, !told.isEmpty());
    }
    board.refresh(changed);
    board.viewer.showBackdrop(storey.map(session.backdrops()::of).orElse(Backdrop.NONE));
    // The first check brings the lot, which may be larger than the house.
    if (!checkedOnce && session.outcome().verdict().isPresent()) {
      checkedOnce = true;
      viewer().refit();
    }
  }

  /** Returns those of the retrofit. */
  private List<WorkTool> addTools(Tracings tracings) {
    board.addChain("measure", sheet -> tracings.measure());
    board.addPlacing("limits", Placings::limit);
    board.strip.addGroup("structure", false);
    addMembers(tracings, true);
    board.addChain("slab", sheet -> tracings.slab(sheet, SlabKind.CONCRETE));
    board.addChain("roof", sheet -> tracings.slab(sheet, SlabKind.LIGHT));
    board.addChain("void", tracings::slabVoid);
    board.addChain("parapet", tracings::parapets);
    board.addChain("gable", tracings::gables);
    board.addPlacing("split", Placings::split);

    board.strip.addGroup("use", false);
    board.addTool("roomName", hint -> new NameTool(session, board.viewer, hint));
    board.addChain("stair", tracings::stair);
    board.addChain("slope", tracings::slope);
    board.addPlacing("pit", Placings::pit);
    board.addChain("lot", sheet -> tracings.lot());
    board.addPlacing("street", sheet -> Placings.street(session));

    List<WorkTool> works = WorkPalette.fill(board, session, tracings);
    // Into the last of those drawers, beside the light roof.
    board.addChain("slope", tracings::slope);
    board.strip.addGroup("drawing", true);
    addMembers(tracings, false);
    board.addPlacing("pit", Placings::pit);
    return works;
  }

  private void addMembers(Tracings tracings, boolean asFound) {
    board.addChain("wall", tracings::walls);
    if (asFound) {
      board.addChain("room", tracings::room);
    }
    board.addPlacing("door", sheet -> openings.of(sheet, OpeningKind.DOOR));
    board.addPlacing("window", sheet -> openings.of(sheet, OpeningKind.WINDOW));
    board.addPlacing("tieColumn", Placings::tieColumn);
    board.addPlacing("freeColumn", Placings::freeColumn);
    board.addChain("beam", tracings::beams);
  }
}
