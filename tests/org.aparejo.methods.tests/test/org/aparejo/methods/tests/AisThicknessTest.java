package org.aparejo.methods.tests;

import static org.aparejo.core.finding.Verdict.FAIL;
import static org.aparejo.core.finding.Verdict.OPEN;
import static org.aparejo.core.finding.Verdict.PASS;
import static org.aparejo.testing.Houses.slab;
import static org.aparejo.testing.Houses.storey;
import static org.aparejo.testing.Houses.wall;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.wallarea.WallAreaTerms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables 6.3-1 and 6.3-2, the bays of 6.4.3, and the optimiser's terms for them. */
class AisThicknessTest {
  private static final String AIS = "ais410-2023";
  private static final String READING = "ais410.thin-walls";
  private static final Case ROOM = Case.rooms(AIS, 1, false).answered("3.3", "pass");
  private static final Case THIN = ROOM.sized(3, 3).set("S1", "thickness=0.095");

  private static String coat(String kind, int faces, double thicknessM) {
    return "<jacket wall='S1' kind='%s' faces='%d' thickness='%s'/>"
        .formatted(kind, faces, thicknessM);
  }

  @Test
  void newPlasterCountsOnceTheReadingIsAccepted() {
    THIN.item("3.3").is(FAIL).blames("thin P1 S1 0.015").offersNothing().restsOn();
    Case plastered = THIN.scheme(coat("plaster", 1, 0.015));
    plastered.item("3.3").is(OPEN).restsOn(READING);
    plastered.accepting(READING).item("3.3").is(PASS).restsOn(READING);
    ROOM.scheme(coat("plaster", 1, 0.015)).item("3.3").is(PASS).restsOn();
  }

  @ParameterizedTest
  @CsvSource({
    "0.09,plaster,1,0.015,FAIL",
    "0.09,plaster,2,0.015,PASS",
    "0.08,mesh,1,0.03,PASS",
    "0.079,mesh,2,0.03,FAIL",
    "0.1,plaster,1,0.01,FAIL",
    "0.095,concrete,1,0.06,FAIL"
  })
  void coatsCountFromFifteenToThirtyMillimetres(
      double unitM, String kind, int faces, double coatM, Verdict verdict) {
    THIN.set("S1", "thickness=" + unitM)
        .scheme(coat(kind, faces, coatM))
        .accepting(READING)
        .item("3.3")
        .is(verdict);
  }

  @Test
  void oldPlasterNeverCountsAndIsInTheWay() {
    THIN.set("S1", "plasterFaces=2", "structuralPlaster=true")
        .accepting(READING)
        .item("3.3")
        .is(FAIL)
        .blames("thin P1 S1 0.015", "old-plaster P1 S1");
  }

  /** 4 m / 35 is 0.1143 m. Two coats would bring 0.08 m to 0.11 m, which spans 3.85 m. */
  @Test
  void aBayWithinFourMetresIsTheFaultOfTheWallsAcrossIt() {
    ROOM.set("S1", "thickness=0.095").item("3.3").blames("thin P1 S1 0.02");
    ROOM.set("S1", "thickness=0.08")
        .item("3.3")
        .blames("thin P1 S1 0.03", "wide-bay P1 Y 0,2>4,2 3.85");
    ROOM.sized(4.1, 3)
        .set("S1", "thickness=0.11")
        .item("3.3")
        .is(FAIL)
        .blames("wide-bay P1 Y 0,1.5>4.1,1.5 4");
  }

  @Test
  void aWallThatDoesNotCrossABayDoesNotLimitIt() {
    Case.of(
            AIS,
            storey(
                "P1",
                slab("L", "0,0 6,0 6,3 0,3"),
                wall("S", "0,0", "6,0"),
                wall("N", "0,3", "6,3"),
                wall("A", "0,0", "0,3"),
                wall("B", "4,0", "4,3"),
                wall("C", "6,0", "6,3"),
                wall("M", "4,1.5", "6,1.5")))
        .set("M", "thickness=0.11")
        .item("3.3")
        .is(OPEN);
  }

  /** 3.2 m / 21 is 0.152 m. */
  @Test
  void slendernessBeyondThirtyMillimetresNeedsALeaf() {
    ROOM.set("P1", "height=3.2")
        .set("[ENW]1", "thickness=0.16")
        .item("2.4")
        .is(FAIL)
        .blames("thin-masonry S1");
  }

  @ParameterizedTest
  @CsvSource({
    "false,2.2,3",
    "false,2.6,3",
    "false,2.2,4",
    "true,2.2,3.9",
    "true,3,3",
    "true,2.4,4.5"
  })
  void theTermsAgreeWithTheItems(boolean confined, double heightM, double widthM) throws Exception {
    for (double unitM : List.of(0.09, 0.095, 0.11)) {
      for (String coat : List.of("", coat("plaster", 1, 0.015), coat("mesh", 2, 0.03))) {
        Case house =
            Case.rooms(AIS, 1, confined)
                .sized(widthM, 3)
                .set("P1", "height=" + heightM)
                .set("S1", "thickness=" + unitM)
                .scheme(coat);

        boolean blamed =
            Stream.of("2.4", "3.3")
                .flatMap(item -> house.item(item).finding().defects().stream())
                .anyMatch(defect -> defect.elements().contains("S1"));
        Context context = house.context();
        Level level = context.plan().levels().get(0);
        assertThat(
                Methods.terms(context, AIS)
                    .isThickEnough(
                        level, Direction.X, level.runs().get(0).stretches().get(0), confined))
            .as("%s %s", unitM, coat)
            .isEqualTo(!blamed);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {"aa='0.2',aa='0.2',true", "aa='0.2',aa='0.25',false", "soil='B',soil='F',false"})
  void unreinforcedWallsAreAllowedOnlyWhereTheTableHasARow(
      String old, String changed, boolean allowed) throws Exception {
    Context context = ROOM.with(old, changed).scheme().context();
    WallAreaTerms terms = Methods.terms(context, AIS);
    assertThat(terms.allowsStoreys(context.plan().blocks().get(0), false)).isEqualTo(allowed);
    assertThat(terms.allowsStoreys(context.plan().blocks().get(0), true)).isTrue();
    assertThat(terms.mostTorsion()).hasValue(1.2);
    assertThat(Stream.of(PlanJacket.Kind.values()).filter(terms::allows))
        .containsExactly(PlanJacket.Kind.PLASTER, PlanJacket.Kind.MESH);
  }
}
