package org.aparejo.checks.manual.checklist;

import java.util.List;
import java.util.stream.IntStream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Rule;

/**
 * One item of the checklist.
 *
 * @param needsAnswer whether it can pass only on the engineer's observation
 * @param remedies how many the manual gives; with none, a failure needs a study beyond it
 */
record Item(String number, boolean needsAnswer, int remedies, Computation computation) {
  private static final Computation NOTHING = (survey, tally) -> {};

  static final List<Item> ALL =
      List.of(
          observed("1.1", 0),
          computed("1.2", 0, SiteItems::slope),
          observed("1.3", 0),
          observed("2.1", 3),
          observed("2.2", 0),
          computed("2.3", 2, SiteItems::overturning),
          observed("2.4", 1),
          observed("2.5", 1),
          observed("3.1", 0),
          mixed("3.2", 1, LayoutItems::wallLines),
          computed("3.3", 2, SystemItems::storeys),
          computed("3.4", 0, WallItems::slenderness),
          computed("3.5", 2, SystemItems::weight),
          mixed("3.6", 0, SystemItems::floors),
          mixed("3.7", 1, WallItems::thickness),
          computed("3.8", 2, Overhangs::judge),
          mixed("3.9", 1, WallItems::damage),
          observed("4.1", 1),
          computed("4.2", 2, WallItems::lintels),
          mixed("4.3", 1, WallItems::tieBeams),
          computed("4.4", 1, SystemItems::wallArea),
          computed("5.1", 1, LayoutItems::torsion),
          computed("5.2", 0, SiteItems::gaps),
          computed("5.3", 2, LayoutItems::discontinuities),
          mixed("6.1", 2, ElementItems::freeColumns),
          computed("6.2", 2, ElementItems::slabVoids),
          mixed("6.3", 2, ElementItems::parapets),
          observed("6.4", 3));

  /** Enters what the model shows for an item. If it enters nothing, the item does not apply. */
  interface Computation {
    void compute(Survey survey, Tally tally) throws MissingDataException, BadInputException;
  }

  private static Item observed(String number, int remedies) {
    return new Item(number, true, remedies, NOTHING);
  }

  private static Item mixed(String number, int remedies, Computation computation) {
    return new Item(number, true, remedies, computation);
  }

  private static Item computed(String number, int remedies, Computation computation) {
    return new Item(number, false, remedies, computation);
  }

  boolean isObservedOnly() {
    return computation == NOTHING;
  }

  Rule rule() {
    return new Rule(
        "item-" + number,
        Text.join(" ", List.of(Text.verbatim(number), Texts.of(number + ".title"))),
        clause(),
        Texts.of(number + ".weakness"));
  }

  Text clause() {
    return Texts.of("clause", number);
  }

  /** What must be true of the house. */
  Text demand() {
    return Texts.of(number + ".demand");
  }

  List<Text> remedyTexts() {
    return remedies == 0
        ? List.of(Texts.of("remedy.study"))
        : IntStream.rangeClosed(1, remedies)
            .mapToObj(i -> Texts.of(number + ".remedy" + i))
            .toList();
  }
}
