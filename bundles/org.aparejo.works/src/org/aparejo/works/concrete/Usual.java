package org.aparejo.works.concrete;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.works.Practice;

/** The figures that the works above the ground take from usual practice, for want of a code. */
public enum Usual {
  /** Of a bar in epoxy, in cracked concrete of 21 MPa. */
  EPOXY_BOND("epoxyBond", Unit.MEGAPASCAL, 6, 2, 12, true),
  /** It stays under the new concrete's, so that it is safe for a new beam too. */
  OLD_CONCRETE("oldConcrete", Unit.MEGAPASCAL, 14, 7, 17.5, true),
  PLASTER_BOND("plasterBond", Unit.MEGAPASCAL, 0.1, 0.05, 0.5, true),
  GROUT_BOND("groutBond", Unit.MEGAPASCAL, 0.5, 0.2, 2, true),
  /** NSR-10 D.12.3.3 allows no fewer than four to a square metre. */
  TIE_SPACING("tieSpacing", Unit.METRE, 0.5, 0.2, 0.5, true),
  LEAF_ACCELERATION("leafAcceleration", Unit.GRAVITY, 2, 1, 4, false),
  /** C.7.7.1's 40 mm leaves no room for four bars in a member as thin as a wall. */
  TIE_COVER("tieCover", Unit.METRE, 0.025, 0.015, 0.04, false),
  POCKET_SPACING("pocketSpacing", Unit.METRE, 0.8, 0.4, 1.2, true),
  PROP_SPACING("propSpacing", Unit.METRE, 1, 0.5, 1.5, true);

  private final Practice practice;
  private final boolean moreIsGenerous;

  Usual(String key, Unit unit, double usual, double least, double most, boolean moreIsGenerous) {
    practice =
        Practice.of(
            "org.aparejo.works", key, Rebar.TEXTS.text("usual." + key), unit, usual, least, most);
    this.moreIsGenerous = moreIsGenerous;
  }

  public static List<Practice> practices(Usual... figures) {
    return Stream.of(figures).map(each -> each.practice).toList();
  }

  /** Those of them that the engineer has made more generous than is usual. */
  public static List<Text> onWord(Plan plan, Usual... figures) {
    return Stream.of(figures)
        .filter(each -> each.isGenerous(plan))
        .map(
            each ->
                Rebar.TEXTS.text(
                    "usual.word",
                    each.practice.parameter().label(),
                    each.practice.parameter().unit().of(each.in(plan)),
                    each.practice.parameter().unit().of(each.practice.usual())))
        .toList();
  }

  public double in(Plan plan) {
    return practice.in(plan);
  }

  public Step step(String symbol, Plan plan) {
    return practice.step(symbol, plan);
  }

  public Text source(Plan plan) {
    return practice.source(plan);
  }

  private boolean isGenerous(Plan plan) {
    return moreIsGenerous ? in(plan) > practice.usual() : in(plan) < practice.usual();
  }
}
