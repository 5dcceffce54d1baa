package org.aparejo.checks.ais410;

import static org.aparejo.checks.ais410.Ais410.TEXTS;
import static org.aparejo.checks.manual.checklist.Item.computed;
import static org.aparejo.checks.manual.checklist.Item.mixed;
import static org.aparejo.checks.manual.checklist.Item.observed;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Quantity;
import org.aparejo.checks.manual.area.Appraisals;
import org.aparejo.checks.manual.checklist.Checklist;
import org.aparejo.checks.manual.checklist.Inspection;
import org.aparejo.checks.manual.checklist.Item;
import org.aparejo.checks.manual.checklist.SiteItems;
import org.aparejo.checks.manual.checklist.SlabVoids;
import org.aparejo.checks.manual.checklist.SystemItems;
import org.aparejo.checks.manual.checklist.Tally;
import org.aparejo.core.extension.Check;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;

/**
 * The checklist of Appendix A-1, and the weight that 5.9.3.1 asks to be looked at. Items 0.1 to 0.3
 * are our numbers for what the standard asks before its list.
 */
public final class ItemsCheck implements Check {

  private static final Rule WEIGHT =
      new Rule(
          "weight", TEXTS.text("weight"), Ais410.section("5.9.3.1"), TEXTS.text("weight.weakness"));

  static final Checklist ITEMS =
      new Checklist(
          "ais410",
          TEXTS,
          List.of(
              mixed("0.1", (house, tally) -> tally.applies()).orOutOfScope(),
              mixed("0.2", (house, tally) -> tally.applies()).orOutOfScope(),
              computed("0.3", Damage::lean),
              observed("1.1").sameAs("1.1").orOutOfScope(),
              mixed("1.2", HouseItems::slope).including("1.2").orOutOfScope(),
              observed("1.3").orOutOfScope(),
              observed("1.4").orOutOfScope(),
              observed("1.5").orOutOfScope(),
              observed("1.6").including("1.3"),
              computed("2.1", SiteItems::overturning),
              mixed("2.2", Regularity::judge),
              computed("2.3", HouseItems::storeys),
              computed("2.4", Slenderness::judge),
              mixed("3.1", Damage::cracks).including("2.2"),
              mixed("3.2", Perimeter::judge),
              mixed("3.3", InnerWalls::judge).sameAs("3.2"),
              mixed("3.4", TieBeams::judge).including("4.3"),
              mixed("3.5", Cantilevers::judge),
              computed("3.6", TieColumns::judge),
              mixed("3.7", MemberItems::openings).including("4.2"),
              computed("3.8", SlabVoids::judgeByWholeWall),
              mixed("3.9", MemberItems::freeColumns).including("6.1"),
              mixed("3.10", HouseItems::slabs).including("3.6"),
              mixed("3.11", MemberItems::gables),
              mixed("4.1", HouseItems::stairs).including("6.4"),
              mixed("4.2", MemberItems::parapets).sameAs("6.3"),
              observed("5.1").sameAs("3.7").being(Item.Trait.UNIVERSAL),
              observed("5.2").sameAs("3.7").being(Item.Trait.UNIVERSAL),
              mixed("5.3", HouseItems::plaster)));

  @Override
  public List<Finding> check(Context context, String method)
      throws MissingDataException, BadInputException {
    Figures edition = Figures.of(context.plan().pluginValues());
    Tally weight = new Tally(WEIGHT.clause());
    try {
      SystemItems.weight(
          new Inspection(context, context.get(Appraisals.class).by(edition)), weight);
    } catch (MissingDataException e) {
      weight.lack("", List.of(), e.what());
    }
    Finding.Builder finding = weight.finding(WEIGHT);
    finding.remedies(
        finding.build().verdict() == Verdict.FAIL
            ? List.of(TEXTS.text("weight.remedy"))
            : List.of());
    return Stream.concat(Stream.of(finding.build()), ITEMS.findings(context, edition).stream())
        .toList();
  }

  /** A value of the house, whose meaning has this key. */
  static Step measured(String symbol, String key, Formula formula, Quantity value) {
    return new Step(
        symbol, TEXTS.text("measure." + key), formula, value, TEXTS.text("source.house"));
  }
}
