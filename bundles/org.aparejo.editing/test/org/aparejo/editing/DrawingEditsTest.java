package org.aparejo.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;
import org.aparejo.editing.fields.Field;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.Jacket;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.OpeningKind;
import org.aparejo.model.casa.Side;
import org.aparejo.model.casa.SlabKind;
import org.aparejo.model.casa.Wall;
import org.junit.jupiter.api.Test;

class DrawingEditsTest extends EditRoutine {
  @Test
  void aChainDrawnByItsFaceIsMitredOnItsAxes() {
    WallStyle style = new WallStyle(0.2, WallStyle.Trace.LEFT_FACE);
    Wall first =
        (Wall)
            make(Walls.draw(
                    sheet,
                    new Segment(at(10, 0), at(13, 0)),
                    style,
                    Optional.empty(),
                    Optional.empty()))
                .get(0);
    Wall second =
        (Wall)
            make(Walls.draw(
                    sheet,
                    new Segment(at(13, 0), at(13, 2)),
                    style,
                    Optional.of(first),
                    Optional.empty()))
                .get(0);
    assertThat(Parts.points(first)).containsExactly(at(10, -0.1), at(13.1, -0.1));
    assertThat(Parts.points(second)).containsExactly(at(13.1, -0.1), at(13.1, 2));
    assertThat(second.getMasonry()).isSameAs(part("m"));
    assertThat(Parts.points(make(Walls.rectangle(sheet, new Box(20, 0, 23, 2), style)).get(0)))
        .containsExactly(at(19.9, -0.1), at(23.1, -0.1));
  }

  @Test
  void movingAWallStretchesThoseJoinedToItAndLeavesTheirOpeningsInPlace() {
    make(Move.of(sheet, List.of(part("W")), at(-1, 0)).edit(sheet, List.of()));
    assertThat(points("S")).containsExactly(at(-1, 0), at(4, 0));
    assertThat(points("L")).containsExactly(at(-1, 0), at(4, 0), at(4, 4), at(-1, 4));
    assertThat(points("k1")).containsExactly(at(-1, 0));
    assertThat(((Opening) part("v")).getOffset()).isEqualTo(3.5);
    assertThat(scheme.getJackets().get(0).getOffset()).isEqualTo(1.5);
    make(Move.of(sheet, List.of(part("N")), at(0.5, 1)).edit(sheet, List.of()));
    assertThat(points("T")).containsExactly(at(2, 0), at(2, 5));
  }

  @Test
  void aReversedWallKeepsItsDoorAndItsJacketWhereTheyWere() {
    make(Turns.reverse(sheet, (Wall) part("S")));
    assertThat(points("S")).containsExactly(at(4, 0), at(0, 0));
    // 4 - 2.5 - 1, and 4 - 0.5 - 3.
    assertThat((Opening) part("v"))
        .returns(0.5, Opening::getOffset)
        .returns(true, Opening::isOpensRight)
        .returns(true, Opening::isHingedAtEnd);
    assertThat(scheme.getJackets().get(0))
        .returns(0.5, Jacket::getOffset)
        .returns(Side.RIGHT, Jacket::getSide);
  }

  @Test
  void cornersAndBaysMoveAllThatIsAtOrBeyondThem() {
    make(Move.ofCorner(sheet, at(4, 4), at(5, 4)).edit(sheet, List.of()));
    assertThat(points("E")).containsExactly(at(4, 0), at(5, 4));
    make(Move.resizeBay(sheet, new Segment(at(0, 9), at(2, 9)), 3));
    assertThat(((Opening) part("v")).getOffset()).isEqualTo(3.5);
    assertThat(points("T")).containsExactly(at(3, 0), at(3, 4));
    assertThat(points("E")).containsExactly(at(5, 0), at(6, 4));
    assertRefused(Move.ofCorner(sheet, at(0, 4), at(0, 0)).edit(sheet, List.of()), "no length");
  }

  @Test
  void aNewLengthTakesAlongTheWallThatTurnsTheCorner() {
    make(Move.ofLength(sheet, (Wall) part("S"), 5).edit(sheet, List.of()));
    assertThat(points("E")).containsExactly(at(5, 0), at(5, 4));
    make(Move.ofLength(sheet, (Wall) part("T"), 3).edit(sheet, List.of()));
    assertThat(points("T")).containsExactly(at(2, 0), at(2, 3));
    assertThat(points("N")).containsExactly(at(5, 4), at(0, 4));
  }

  @Test
  void splittingSharesOutOpeningsAndMeasures() throws Exception {
    assertRefused(Walls.split(sheet, (Wall) part("S"), at(3, 0)), "clear of its openings");
    Wall rest = (Wall) make(Walls.split(sheet, (Wall) part("S"), at(1, 0.1))).get(1);
    assertThat(rest.getOpenings()).extracting(Opening::getOffset).containsExactly(1.5);
    assertThat(scheme.getJackets())
        .extracting(Jacket::getOffset, Jacket::getLength)
        .containsExactly(tuple(0.5, 0.5), tuple(0.0, 2.5));
    assertThat(plan("R").walls()).filteredOn(PlanWall::tieBeam).hasSize(2);
  }

  @Test
  void openingsArePlacedSlidAndSizedInsideTheirWall() {
    Wall wall = (Wall) part("E");
    Opening window =
        (Opening)
            make(Openings.add(sheet, wall, OpeningKind.WINDOW, Openings.fitted(wall, 3.9, 1.2)))
                .get(0);
    assertThat(List.of(window.getOffset(), window.getSill(), window.getHeight()))
        .containsExactly(2.8, 1.0, 1.1);
    assertThat(window.getLintel()).isNull();
    make(Openings.slide(sheet, window, new Span(1, 2)));
    make(Openings.reshape(sheet, window, new Box(1, 0.5, 2.5, 2)));
    make(Openings.toggleLintel(sheet, window));
    assertThat(List.of(window.getWidth(), window.getHeight(), window.getLintel()))
        .containsExactly(1.5, 1.5, true);
    assertRefused(Openings.slide(sheet, window, new Span(3, 4.5)), "not fit");
  }

  @Test
  void tieColumnsGoWhereverConfinementNeedsThem() throws Exception {
    assertThat(make(Frames.tieColumnsWhereNeeded(sheet))).hasSize(3 + 2 + 2);
    assertThat(plan(null).levels().get(0).runs())
        .flatExtracting(Run::piers)
        .allMatch(Pier::isConfined);
    assertRefused(Frames.tieColumnsWhereNeeded(sheet), "No tie column is lacking");
  }

  @Test
  void columnsBeamsAndParapetsMakeASoundHouse() throws Exception {
    assertThat(Parts.points(make(Frames.tieColumn(sheet, (Wall) part("E"), at(4.1, 2))).get(0)))
        .containsExactly(at(4, 2));
    make(Frames.freeColumn(sheet, at(1, 2)));
    make(Frames.beam(sheet, new Segment(at(0, 2), at(2, 2))));
    make(Frames.parapet(sheet, new Segment(at(0, 0), at(4, 0)), 0.12));
    make(Frames.toggleTieBeam(sheet, (Wall) part("E")));
    assertThat(plan(null).storeys().get(0).members().ids()).contains("C1", "C2", "VG1", "PR1");
  }

  @Test
  void aSlabFollowsTheOuterWallsAndIgnoresOneThatSticksOut() {
    make(
        Walls.draw(
            sheet, new Segment(at(4, 2), at(7, 2)), ON_AXIS, Optional.empty(), Optional.empty()));
    make(Structure.delete(house, List.of(part("L"))));
    assertRefused(Slabs.cutVoid(sheet, new Box(1, 1, 2, 2)), "inside a slab");
    assertThat(Parts.points(make(Slabs.fromOuterWalls(sheet, SlabKind.LIGHT)).get(0)))
        .containsExactlyInAnyOrder(at(0, 0), at(4, 0), at(4, 4), at(0, 4));
    make(Slabs.cutVoid(sheet, new Box(1, 1, 2, 2)));
    make(Slabs.draw(sheet, new Box(4, 0, 7, 2).outline(), SlabKind.CONCRETE));
    assertRefused(
        Slabs.draw(
            sheet, new Outline(List.of(at(0, 0), at(1, 1), at(1, 0), at(0, 1))), SlabKind.LIGHT),
        "crosses itself");
    make(Structure.delete(house, List.of(part("N"))));
    assertRefused(Slabs.fromOuterWalls(sheet, SlabKind.LIGHT), "do not close");
  }

  @Test
  void turningAndMirroringKeepEachLayerOnItsFace() {
    make(Turns.mirror(house, List.of(), Direction.X));
    assertThat(points("S")).containsExactly(at(4, 0), at(0, 0));
    assertThat(scheme.getJackets().get(0).getSide()).isEqualTo(Side.RIGHT);
    make(Turns.turn(house, List.of(part("T")), 90));
    assertThat(points("T")).containsExactly(at(4, 2), at(0, 2));
  }

  @Test
  void tieBeamsGoOnlyWhereNoSlabTiesTheWalls() throws Exception {
    assertRefused(Frames.tieBeamsWhereNeeded(sheet), "No tie beam is lacking");
    make(
        new Field(CasaPackage.Literals.SLAB__KIND, List.of(part("L")))
            .set(Optional.of(SlabKind.LIGHT)));
    assertThat(make(Frames.tieBeamsWhereNeeded(sheet))).hasSameSizeAs(sheet.storey().getWalls());
    assertThat(plan(null).levels().get(0).runs())
        .flatExtracting(Run::piers)
        .allMatch(Pier::isTiedOnTop);
  }
}
