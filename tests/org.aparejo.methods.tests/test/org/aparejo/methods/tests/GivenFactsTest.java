package org.aparejo.methods.tests;

import org.aparejo.core.finding.Verdict;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;

/** What is typed or answered counts under a method that has no use for it too. */
class GivenFactsTest {
  private static final Case ROOM = Case.rooms("manual-2015", 1, false).set("L1", "thickness=0.1");
  private static final String ANSWER = "<answer checklist='%s' item='%s' verdict='%s'/>";

  @Test
  void aChangeOfMethodDoesNotHideAFailure() {
    Case flooded = ROOM.and(ANSWER.formatted("ais410", "1.4", "fail"));
    flooded.rule("failed-answer").is(Verdict.OPEN).says("1.4", "floods");
    flooded.scheme(ANSWER.formatted("ais410", "1.4", "pass")).rule("failed-answer").counts(1);
    flooded.by("ais410-2023").rule("failed-answer").counts(0);

    Case adobe = ROOM.and(ANSWER.formatted("manual", "3.1", "fail"));
    adobe.rule("failed-answer").counts(0);
    adobe.by("ais410-2023").rule("failed-answer").says("materials");
  }

  @Test
  void aSchemeSettlesAFailureThatWorksCanMend() {
    Case stairs = ROOM.and(ANSWER.formatted("ais410", "4.1", "fail"));
    stairs.rule("failed-answer").says("stairs");
    stairs.scheme(ANSWER.formatted("ais410", "4.1", "pass")).rule("failed-answer").counts(0);
  }

  @Test
  void aLowSiteFactorRestsOnTheEngineersWordWithNoSoilToo() {
    ROOM.with("soil='B'", "fa='0.5' fv='1'").rule("site-factor").takesOnWord(1).says("soil D");
    ROOM.with("soil='B'", "fa='2' fv='2'").rule("site-factor").counts(0);
  }

  @Test
  void aCityWithMicrozonesIsAskedForOne() {
    ROOM.with("soil='B'", "soil='C' municipality='76001'")
        .rule("microzone")
        .is(Verdict.OPEN)
        .says("Cali");
    ROOM.with("soil='B'", "municipality='11001' microzone='Cerros'").rule("microzone").counts(0);
    ROOM.with("soil='B'", "soil='C' municipality='05001'").rule("microzone").counts(0);
  }

  @Test
  void soilFNeedsAStudyUnderAMethodThatTakesNoSoil() {
    ROOM.by("nsr10-e").with("soil='B'", "soil='F'").rule("special-soil").is(Verdict.OPEN);
    ROOM.by("nsr10-e").rule("special-soil").counts(0);
  }

  /** 24 × 0.10 + 6 = 8.4 kPa. */
  @Test
  void aHeavySlabIsQuestionedByTheMethodThatWeighsNothing() {
    Case heavy = ROOM.set("L1", "deadLoad=9");
    heavy.by("nsr10-e").rule("heavy-slab").is(Verdict.OPEN).steps("D lim", 8.4);
    heavy.rule("heavy-slab").counts(0);
  }

  /** A solid unit weighs at least 11 kN/m³, so one that is half solid 5.5. */
  @Test
  void aUnitWeighsAsMuchAsItsSolidShare() {
    Case other = ROOM.set("m", "unit=other", "material=clay", "density=7.6");
    other.set("m", "solidFraction=1").rule("unit-fit").is(Verdict.OPEN).steps("γ lim", 11);
    other.set("m", "solidFraction=0.5").rule("unit-fit").counts(0);
  }

  @Test
  void groutDoesNotMakeSolidBrickStrongerThanItsUnits() {
    Case grouted = ROOM.set("m", "unitStrength=10", "strength=15", "groutStrength=20");
    grouted.rule("unit-fit").is(Verdict.OPEN);
    grouted.set("m", "unit=concreteBlock").rule("unit-fit").counts(0);
  }

  @Test
  void anOverruleOfATokenTieLapsesWhenItsSectionChanges() {
    Case thin = ROOM.in("P1", Houses.columns("K", "0,0")).set("K1", "width=0.08");
    String item = thin.rule("token-tie").finding().question().orElseThrow().item();
    Case overruled =
        thin.and(ANSWER.formatted("building", item, "pass").replace("/>", " overrule='Tested'/>"));
    overruled.rule("token-tie").is(Verdict.PASS).takesOnWord(1);
    overruled.set("K1", "width=0.02").rule("token-tie").is(Verdict.FAIL);
  }

  @Test
  void aSizeInAnotherUnitIsQuestioned() {
    Case confined = ROOM.in("P1", Houses.columns("K", "0,0"));
    confined.rule("tie-fit").counts(0);
    confined.set("K1", "width=1.5").rule("tie-fit").is(Verdict.OPEN).names("K1");
  }
}
