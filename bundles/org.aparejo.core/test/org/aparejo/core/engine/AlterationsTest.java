package org.aparejo.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.PlacedWork;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What a scheme's alterations make of a 4 m square room with a wall across it and a void of 1 × 2
 * m.
 */
class AlterationsTest {
  private static final String STOREY =
      Houses.storey(
          "P1",
          Houses.room("")
              .replace("</slab>", "<void outline='2.5,0.5 3.5,0.5 3.5,2.5 2.5,2.5'/></slab>"),
          Houses.wall(
                  "M",
                  "2,0",
                  "2,4",
                  "<opening id='V' kind='window' offset='1' width='1' sill='1' height='1' lintel='true'/>")
              .replace("<wall", "<wall shared='true' plasterFaces='2'"),
          "<gable id='G' from='0,0' to='0,4' masonry='m' thickness='0.12' height='1.2'/>");

  private static Plan after(String measures) throws BadInputException {
    return Planner.plan(
        Houses.of(STOREY, "<scheme id='R'>" + measures + "</scheme>"), Optional.of("R"));
  }

  private static Members standing(Plan plan) {
    return plan.storeys().get(0).members();
  }

  private static List<PlanWall> pieces(Plan plan, String id) {
    return plan.walls().stream().filter(wall -> wall.id().equals(id)).toList();
  }

  /** Its extent along Y. */
  private static Span span(Segment line) {
    return Span.between(line.from().rounded().y(), line.to().rounded().y());
  }

  private static List<Double> areas(List<PlanSlab> slabs) {
    return slabs.stream().map(slab -> Math.round(100 * slab.region().area()) / 100.0).toList();
  }

  @Test
  void aCutShortensOnlyItsWallAndTakesWhatLayOnThatPart() throws Exception {
    Plan plan = after("<cut element='M' outline='-1,-1 5,-1 5,1.5 -1,1.5'/>");

    assertThat(pieces(plan, "M")).map(wall -> span(wall.line())).containsExactly(new Span(1.5, 4));
    assertThat(pieces(plan, "M").get(0).openings())
        .map(opening -> span(opening.line()))
        .containsExactly(new Span(1.5, 2));
    assertThat(pieces(plan, "E")).map(wall -> span(wall.line())).containsExactly(new Span(0, 4));
    assertThat(plan.scheme().orElseThrow().demolished().get("P1").walls())
        .map(wall -> span(wall.line()))
        .containsExactly(new Span(0, 1.5));
  }

  @Test
  void aCutAtASlabsEdgeShrinksItAndOneInsideMakesAVoid() throws Exception {
    List<PlanSlab> edge = standing(after("<cut element='L' outline='-1,3 5,3 5,5 -1,5'/>")).slabs();
    List<PlanSlab> inside =
        standing(after("<cut element='L' outline='0.5,1 1.5,1 1.5,2 0.5,2'/>")).slabs();

    assertThat(areas(edge)).containsExactly(10.0);
    assertThat(edge.get(0).outline().box().maxY()).isCloseTo(3, within(1e-6));
    assertThat(areas(inside)).containsExactly(13.0);
    assertThat(inside.get(0).voids()).hasSize(2);
  }

  /** 4·2.95 − 2 and 4·0.95 m². */
  @Test
  void aJointPartsWallsSlabsAndGablesIntoTwoBlocks() throws Exception {
    Plan plan = after("<joint from='-1,3' to='5,3' width='0.1'/>");

    assertThat(pieces(plan, "M"))
        .map(wall -> span(wall.line()))
        .containsExactly(new Span(0, 2.95), new Span(3.05, 4));
    assertThat(areas(standing(plan).slabs())).containsExactlyInAnyOrder(9.8, 3.8);
    assertThat(standing(plan).slabs()).map(PlanSlab::id).containsOnly("L");
    assertThat(standing(plan).parapets()).hasSize(2).allMatch(PlanParapet::gable);
    assertThat(plan.blocks()).hasSize(2);
    assertThat(plan.asFound().orElseThrow().blocks()).hasSize(1);
  }

  @Test
  void aPatchClosesOnlyWhatWasVoid() throws Exception {
    List<PlanSlab> part = standing(after("<patch slab='L' outline='2,-1 5,-1 5,1 2,1'/>")).slabs();
    List<PlanSlab> whole = standing(after("<patch slab='L' outline='2,0 4,0 4,3 2,3'/>")).slabs();

    assertThat(areas(part)).containsExactly(14.5);
    assertThat(areas(whole)).containsExactly(16.0);
    assertThat(whole.get(0).voids()).isEmpty();
  }

  @Test
  void aMovedOpeningLeavesAFilledOneAndLosesItsLintel() throws Exception {
    PlanWall wall = pieces(after("<openingChange opening='V' offset='1.5'/>"), "M").get(0);

    assertThat(wall.openings())
        .map(opening -> List.of(opening.id(), span(opening.line()), opening.filled()))
        .containsExactly(
            List.of("V", new Span(1.5, 2.5), false), List.of("V", new Span(1, 1.5), true));
    assertThat(wall.openings().get(0).lintel()).contains(false);
    assertThat(wall.solids()).containsExactly(new Span(0, 1.5), new Span(2.5, 4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<openingChange opening='V' width='0.6'/>|true",
        "<openingChange opening='V' height='1.3'/>|false",
        "<openingChange opening='V' offset='2'/><lintel opening='V'/>|true"
      })
  void aLintelServesOnlyAnOpeningThatStaysUnderIt(String measures, boolean spanned)
      throws Exception {
    assertThat(pieces(after(measures), "M").get(0).openings().get(0).lintel()).contains(spanned);
  }

  @Test
  void whatABreachTakesOfAnOldPlaceIsNotFilled() throws Exception {
    Plan plan =
        after(
            "<openingChange opening='V' offset='2.5'/><breach wall='M'><opening id='n' kind='window' offset='0.5' width='1' sill='1' height='1'/></breach>");

    assertThat(pieces(plan, "M").get(0).openings())
        .filteredOn(PlanOpening::filled)
        .map(opening -> span(opening.line()))
        .containsExactly(new Span(1.5, 2));
  }

  @Test
  void theOtherAlterationsReachThePlan() throws Exception {
    Plan plan =
        after(
            "<footing wall='S'/><parapetChange parapet='G' height='0.8' braced='true'/><stripping wall='M'/><parting wall='M'/><work kind='anchor' element='N'><data plugin='p' key='s' value='1'/></work>");

    assertThat(plan.walls()).filteredOn(plan::isFounded).map(PlanWall::id).containsExactly("S");
    assertThat(standing(plan).parapets())
        .map(gable -> List.of(gable.meanHeightM(), gable.braced(), gable.tieColumns()))
        .containsExactly(List.of(0.4, true, true));
    assertThat(pieces(plan, "M").get(0).plaster().faces()).isZero();
    assertThat(pieces(plan, "M").get(0).structural()).isFalse();
    assertThat(plan.scheme().orElseThrow().alterations().placed("anchor"))
        .containsExactly(new PlacedWork("anchor", "N", Map.of("s", "1")));
  }
}
