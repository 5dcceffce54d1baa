package org.aparejo.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.analysis.lateral.Diaphragm;
import org.aparejo.analysis.lateral.Lateral;
import org.aparejo.analysis.lateral.PierLoads;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Language;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.model.casa.House;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What leaves a house without a path for its loads, or its forces in doubt. */
class DefectsTest {
  /** Two rooms, with a wall that juts out of the lower one and these partitions upstairs. */
  private static Lateral overSpur(String from, String to, String partitions) throws Exception {
    return Analysed.lateral(
        Houses.of(
            Houses.storey("P1", Houses.room("1"), Houses.wall("spur", from, to)),
            Houses.storey("P2", Houses.room("2"), partitions)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0,0>4,0 0,4>4,4         | true  | no wall that counts along Y
      0,0>4,0 0,0>0,4         | true  | nothing resists twist
      0,0>3,3 1,0>4,3         | true  | all parallel
      0,0>4,0 0,4>4,4 0,0>0,4 | false | no slab
      """)
  void whatCannotStandIsAFailedFindingThatSaysSo(String walls, boolean slab, String cause)
      throws Exception {
    String drawn =
        Stream.of(walls.split(" "))
            .map(each -> Houses.wall(each, each.split(">")[0], each.split(">")[1]))
            .collect(Collectors.joining());
    Lateral lateral =
        Analysed.lateral(
            Houses.of(Houses.storey("P1", drawn, slab ? Houses.slab("L", "0,0 4,0 4,4 0,4") : "")));
    assertThat(lateral.blocks()).isEmpty();
    assertThat(lateral.defects())
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.verdict()).isEqualTo(Verdict.FAIL);
              assertThat(finding.message().in(Language.ENGLISH)).contains(cause);
            });
  }

  @Test
  void aWallOnNothingIsToldAndResistsNothing() throws Exception {
    Lateral lateral =
        Analysed.lateral(
            Houses.of(
                Houses.storey("P1", Houses.room("1")),
                Houses.storey(
                    "P2",
                    Houses.room("2"),
                    Houses.wall("air", "0,2", "4,2"),
                    Houses.partition("out", "0,6", "4,6"))));
    assertThat(lateral.defects())
        .extracting(Finding::verdict, Finding::elements)
        .containsExactly(tuple(Verdict.FAIL, List.of("air")), tuple(Verdict.FAIL, List.of("out")));
    assertThat(lateral.piers()).hasSize(8);
  }

  @Test
  void aPartitionMayStandOnASlabOrOnAWallInItsLine() throws Exception {
    Lateral lateral =
        overSpur(
            "4,2",
            "6,2",
            Houses.partition("onSlab", "1,1", "3,1")
                + Houses.partition("onWall", "4,2", "6,2")
                + Houses.partition("beside", "4,2.2", "6,2.2"));
    assertThat(lateral.defects()).flatMap(Finding::elements).containsExactly("beside");
  }

  @Test
  void damageAPlannedStoreyAndAFourthOneEachSpoilTheForces() throws Exception {
    House house = Houses.of(Houses.rooms(3, true));
    Callable<List<Verdict>> caveats =
        () -> PierLoads.caveats(Planner.plan(house)).stream().map(Finding::verdict).toList();
    house.setPlannedStoreys(3);
    assertThat(caveats.call()).isEmpty();
    Houses.wall(house, "S3").setDamaged(true);
    assertThat(caveats.call()).containsExactly(Verdict.FAIL);
    Houses.wall(house, "S3").setStructural(false);
    assertThat(caveats.call()).isEmpty();
    house.setWorkmanship(1.1);
    house.getStoreys().remove(2);
    assertThat(caveats.call()).containsExactly(Verdict.FAIL, Verdict.OPEN);
    assertThat(PierLoads.caveats(Planner.plan(Houses.of(Houses.rooms(4, true)))))
        .map(Finding::verdict)
        .containsExactly(Verdict.OUT_OF_SCOPE);
  }

  @Test
  void anUpperPierIsCarriedByHalfItsLength() throws Exception {
    for (double doorM : List.of(2.0, 2.1)) {
      Context context =
          Analysed.context(
              Houses.of(
                  Houses.rooms(2, false)
                      .replace(
                          Houses.wall("S1", "0,0", "4,0"),
                          Houses.wall("S1", "0,0", "4,0", Houses.door("v", 1, doorM)))));
      StackedPier upper = context.get(Stacks.class).on(context.plan().levels().get(1)).get(0);
      assertThat(upper.isCarriedBy(pier -> true)).isEqualTo(doorM == 2);
      assertThat(upper.isCarriedBy(pier -> false)).isFalse();
    }
  }

  @Test
  void wallsThatNearlyMeetInAPointOrAreNearlyParallelAreUnstable() throws Exception {
    String slab = Houses.slab("L", "0,0 4,0 4,4 0,4");
    assertThat(
            Analysed.lateral(
                    Houses.of(
                        Houses.storey(
                            "P1",
                            slab,
                            Houses.wall("a", "0,0", "3,3"),
                            Houses.wall("b", "1,0", "4,3.03"),
                            Houses.wall("c", "0,1", "3,4"))))
                .defects())
        .singleElement()
        .matches(finding -> finding.message().in(Language.ENGLISH).contains("all parallel"));
    assertThat(
            Analysed.lateral(
                    Houses.of(
                        Houses.storey(
                            "P1",
                            slab,
                            Houses.wall("a", "0,2", "1,2"),
                            Houses.wall("b", "3,2.03", "4,2.03"),
                            Houses.wall("c", "2,0", "2,4"))))
                .defects())
        .singleElement()
        .matches(finding -> finding.message().in(Language.ENGLISH).contains("twist"));
  }

  @Test
  void parallelWallsHoldNoFloorWhicheverWayTheyRun() {
    for (Point along : List.of(new Point(1, 0), new Point(0.6, 0.8), new Point(0, 1))) {
      assertThat(
              Diaphragm.of(
                  List.of(
                      new Diaphragm.Spring(new Point(0, 0), along, 1000),
                      new Diaphragm.Spring(new Point(4, 1), along, 2000))))
          .isEmpty();
    }
  }

  @Test
  void aWallThatCrossesUnderAPartitionDoesNotCarryIt() throws Exception {
    Lateral lateral = overSpur("4,1.7", "6,2.3", Houses.partition("p", "4.7,2", "5.3,2"));
    assertThat(lateral.defects()).flatMap(Finding::elements).containsExactly("p");
  }

  @Test
  void aPartitionJustPastTheSlabsEdgeHangs() throws Exception {
    String partition = Houses.partition("p", "0,4.1", "4,4.1");
    assertThat(
            Analysed.lateral(
                    Houses.of(
                        Houses.storey("P1", Houses.room("1")),
                        Houses.storey(
                            "P2",
                            Houses.room("2").replace(Houses.wall("N2", "4,4", "0,4"), ""),
                            partition)))
                .defects())
        .flatMap(Finding::elements)
        .containsExactly("p");
  }

  @Test
  void twoHousesApartAreTwoBlocksAndNoBridge() throws Exception {
    String far = Houses.room("@").replaceAll("(?<=[' ])4,", "10,").replaceAll("(?<=[' ])0,", "6,");
    Lateral lateral =
        Analysed.lateral(
            Houses.of(
                Houses.storey("P1", Houses.room("1"), far.replace("@", "a")),
                Houses.storey("P2", Houses.room("2"), far.replace("@", "b"))));
    assertThat(lateral.defects()).isEmpty();
    assertThat(lateral.floors()).map(floor -> floor.level().index()).containsExactly(0, 0, 1, 1);
  }
}
