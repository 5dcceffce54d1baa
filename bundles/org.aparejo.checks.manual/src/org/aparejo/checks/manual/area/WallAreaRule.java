package org.aparejo.checks.manual.area;

import java.util.List;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;

/** Sets the provided wall area of a block's levels against the required one. */
record WallAreaRule(Edition edition, Scope scope) {
  private static final Text CONFINED = Texts.of("kind.confined");
  private static final Text UNREINFORCED = Texts.of("kind.unreinforced");

  static Text kind(boolean confined) {
    return confined ? CONFINED : UNREINFORCED;
  }

  /** Empty for a house that is taller than any table. */
  List<Step> factors(Premises house, Tier tier) {
    return isTooTall() ? List.of() : edition.factors(house, tier);
  }

  Finding.Builder compare(Tier tier, Supply supply, Demand demand) {
    double perM2 = 100 / tier.areaM2();
    Comparison comparison =
        Comparison.atLeast(
            100 * supply.areaM2() / tier.areaM2(), demand.requiredPercent(), Unit.PERCENT);
    Text figures =
        Texts.of(
            "figures",
            Unit.PERCENT.of(comparison.provided()),
            Unit.PERCENT.of(comparison.required()),
            kind(demand.confined()));
    Verdict verdict = Verdict.OPEN;
    Text message = figures;
    if (scope.finding().verdict() == Verdict.OUT_OF_SCOPE) {
      verdict = Verdict.OUT_OF_SCOPE;
      message = Texts.of("outside.figures", figures);
    } else if (!comparison.isMet()) {
      verdict = Verdict.FAIL;
    } else if (!Tolerance.atLeast(perM2 * supply.underSlabsM2(), comparison.required())) {
      message = Texts.of("missing.slabOverWalls", figures);
    } else if (edition.doubtOfCredits().isPresent()
        && !Tolerance.atLeast(
            perM2 * (supply.underSlabsM2() - supply.creditsM2()), comparison.required())) {
      message = Text.join(" ", List.of(figures, edition.doubtOfCredits().get()));
    } else {
      verdict = Verdict.PASS;
    }
    return edition
        .clauses()
        .wallArea()
        .finding(verdict, message)
        .comparison(comparison)
        .readings(supply.readings())
        .onWord(supply.onWord());
  }

  /**
   * Where the edition has no figures. A house that is in scope by its other levels is not passed.
   */
  Finding.Builder untabulated() {
    return edition
        .clauses()
        .wallArea()
        .finding(Verdict.OUT_OF_SCOPE, Texts.of("outside.noFigures"));
  }

  Finding.Builder lacking(MissingDataException missing) {
    return isTooTall()
        ? untabulated()
        : edition.clauses().wallArea().finding(Verdict.OPEN, missing.what());
  }

  private boolean isTooTall() {
    return scope.storeyCount() > Scope.MOST_STOREYS;
  }
}
