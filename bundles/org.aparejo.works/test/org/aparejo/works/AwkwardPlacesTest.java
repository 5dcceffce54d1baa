package org.aparejo.works;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.PriceItem;
import org.aparejo.testing.Houses;
import org.aparejo.works.tiecolumn.Columns;
import org.junit.jupiter.api.Test;

/** Works where the usual joint will not do, in rooms 4 m square and 2.4 m high. */
class AwkwardPlacesTest {
  private static final String COLUMN =
      "<column id='%s' at='%s' angle='%s' width='0.2' depth='0.12' bars='4' bar='3' stirrup='2' stirrupSpacing='0.15'/>";
  private static final String MESH =
      "<jacket wall='S' kind='mesh' faces='1' side='left' thickness='0.03'/>";
  private static final String STAIR =
      Houses.storey(
          "P1",
          Houses.room("")
              .replaceFirst(
                  "(<slab [^>]*?)/?>(</slab>)?",
                  "$1><void outline='3,0.5 3.9,0.5 3.9,2.9 3,2.9'/></slab>"),
          "<stair id='T' from='3.45,0.5' to='3.45,2.9' width='0.9'/>");

  /** The bars drop 100 + 200 − 36.1 − 19.05 = 244.9, so 250 mm, and turn for one lap of 600. */
  @Test
  void aColumnOnARibbedSlabIsBentIntoTheNewBeamUnderIt() throws Exception {
    String ribbed = Houses.rooms(2, false).replace("<slab ", "<slab ribbed='true' ");
    String column =
        "<addition storey='P2'>"
            + COLUMN.formatted("b", "2,0", 0)
            + "</addition><tieBeam wall='S2'/>";
    Designed onBeam = Designed.of(ribbed, column + "<tieBeam wall='S1'/>");
    Designed onNothing = Designed.of(ribbed, column);

    assertThat(onBeam.finding("column-anchorage").verdict()).isEqualTo(Verdict.PASS);
    assertThat(onBeam.work("column", "b").bars().get(0).legsM().get(0))
        .isCloseTo(0.6, within(1e-9));
    assertThat(onBeam.titles("confine")).anyMatch(title -> title.contains("ribbed slab"));
    assertThat(onNothing.finding("column-anchorage").verdict()).isEqualTo(Verdict.FAIL);
    assertThat(onNothing.finding("column-anchorage").defects())
        .containsExactly(Defect.of(Defect.UNTIED, "P1", List.of("S1")));
  }

  @Test
  void aFreeColumnIsBoltedToALightRoofButOneInAWallNeedsABeam() throws Exception {
    String light = DesignedRoom.ROOM.replace("'concrete' deadLoad='3'", "'light' deadLoad='0.3'");
    Designed free = Designed.of(light, ground(COLUMN.formatted("a", "2,2", 0)));

    assertThat(free.finding("column-anchorage").verdict()).isEqualTo(Verdict.PASS);
    assertThat(free.work("column", "a").amount(PriceItem.ROOF_ANCHOR)).isCloseTo(2, within(1e-9));
    assertThat(
            Designed.of(light, ground(COLUMN.formatted("a", "2,0", 0)))
                .finding("column-anchorage")
                .verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void onlyColumnsThatRunIntoEachOtherAreDetailedAsOnePour() throws Exception {
    String corner = COLUMN.formatted("a", "0,0", 90);

    assertThat(
            Designed.of(DesignedRoom.ROOM, ground(corner + COLUMN.formatted("b", "0.15,0", 0)))
                .titles("confine"))
        .anyMatch(title -> title.contains("that touch"));
    assertThat(
            Designed.of(DesignedRoom.ROOM, ground(corner + COLUMN.formatted("b", "0.3,0", 0)))
                .titles("confine"))
        .noneMatch(title -> title.contains("that touch"));
  }

  @Test
  void aCoatOverAnUnknownFoundationIsOpenUntilThatIsSeenOrBuilt() throws Exception {
    String seen = "<answer checklist='building' item='mesh-foundation-14' verdict='pass'/>";

    assertThat(Designed.of(DesignedRoom.ROOM, MESH).finding("mesh-foundation").verdict())
        .isEqualTo(Verdict.OPEN);
    assertThat(Designed.of(DesignedRoom.ROOM + seen, MESH).finding("mesh-foundation").verdict())
        .isEqualTo(Verdict.PASS);
    assertThat(
            Designed.of(DesignedRoom.ROOM, MESH + "<footing wall='S'/>")
                .findings("mesh-foundation"))
        .isEmpty();
  }

  @Test
  void aCoatUnderASlabOfUnknownThicknessIsOpen() throws Exception {
    String unsized = DesignedRoom.ROOM.replaceFirst("(<slab [^>]*?) thickness='[^']*'", "$1");

    assertThat(Designed.of(unsized, MESH).finding("mesh-slab").verdict()).isEqualTo(Verdict.OPEN);
    assertThat(
            Designed.of(unsized.replace("<slab ", "<slab thickness='0.1' "), MESH)
                .findings("mesh-slab"))
        .isEmpty();
  }

  /** Over the foot, 2.4·(1 − 0.2/2.4) − 0.1 = 2.1 m are left. With 0.5 m closed, 1.8 m. */
  @Test
  void newSlabMayCoverOnlyTheLowestSteps() throws Exception {
    String patch = "<patch slab='L' outline='3,%s 3.9,%s 3.9,%s 3,%s'/>";

    assertThat(Designed.of(STAIR, patch.formatted(0.5, 0.5, 0.7, 0.7)).findings("headroom"))
        .isEmpty();
    assertThat(
            Designed.step(
                Designed.of(STAIR, patch.formatted(0.5, 0.5, 1.0, 1.0)).finding("headroom"), "hl"))
        .isCloseTo(1.8, within(1e-9));
    assertThat(
            Designed.of(STAIR, patch.formatted(2.7, 2.7, 2.9, 2.9)).finding("clearance").verdict())
        .isEqualTo(Verdict.FAIL);
  }

  /** The walls are 120 mm thick, so their outer faces are 60 mm past the lot's lines. */
  @Test
  void aTieColumnStaysBehindTheOuterFaces() throws Exception {
    PlanStorey storey =
        Planner.plan(
                Houses.of(Houses.storey("P1", Houses.room(""), Houses.wall("M", "2,0", "2,4"))))
            .storeys()
            .get(0);
    Outline faces = new Box(0, 0, 4, 4).grown(0.06).outline();

    for (PlanWall wall : storey.members().walls()) {
      for (Point end : List.of(wall.line().from(), wall.line().to())) {
        assertThat(Columns.footprint(Columns.tie(storey, end, wall.line(), 0.12)).corners())
            .allMatch(corner -> faces.isWithin(corner, 1e-6));
      }
    }
  }

  private static String ground(String columns) {
    return "<addition storey='P1'>" + columns + "</addition>";
  }
}
