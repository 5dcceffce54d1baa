package org.aparejo.checks.manual.checklist;

import static org.aparejo.checks.manual.checklist.Item.Trait.UNIVERSAL;
import static org.aparejo.checks.manual.checklist.Item.Trait.UNMENDABLE;
import static org.aparejo.checks.manual.checklist.Item.computed;
import static org.aparejo.checks.manual.checklist.Item.mixed;
import static org.aparejo.checks.manual.checklist.Item.observed;

import java.util.List;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Catalog;
import org.aparejo.checks.manual.piers.ColumnDuty;

/** Part C of the 2015 manual. */
public final class ManualChecklist {
  static final String NAME = "manual";

  public static final Checklist ITEMS =
      new Checklist(
          NAME,
          new Catalog(ManualChecklist.class),
          List.of(
              observed("1.1").being(UNMENDABLE),
              computed("1.2", SiteItems::slope).being(UNMENDABLE),
              observed("1.3").being(UNMENDABLE),
              observed("2.1").being(UNIVERSAL),
              observed("2.2").being(UNMENDABLE, UNIVERSAL),
              computed("2.3", SiteItems::overturning),
              observed("2.4"),
              observed("2.5").being(UNIVERSAL),
              observed("3.1").being(UNMENDABLE, UNIVERSAL),
              mixed(
                  "3.2",
                  (house, tally) ->
                      LayoutItems.wallLines(
                          house, tally, (level, direction) -> LayoutItems.WIDEST_SPACING_M)),
              computed("3.3", SystemItems::storeys),
              computed("3.4", WallItems::slenderness),
              computed("3.5", SystemItems::weight),
              mixed("3.6", SystemItems::floors).being(UNMENDABLE),
              mixed("3.7", WallItems::thickness),
              computed("3.8", Overhangs::judge),
              mixed("3.9", WallItems::damage),
              observed("4.1"),
              computed("4.2", WallItems::lintels),
              mixed("4.3", WallItems::tieBeams),
              computed("4.4", SystemItems::wallArea),
              computed("5.1", ManualChecklist::torsion),
              computed("5.2", SiteItems::gaps),
              computed("5.3", LayoutItems::discontinuities),
              mixed(
                  "6.1",
                  (house, tally) -> ElementItems.freeColumns(house, tally, ColumnDuty::leastSideM)),
              computed("6.2", ElementItems::slabVoids),
              mixed("6.3", ElementItems::parapets),
              observed("6.4")));

  private ManualChecklist() {}

  private static void torsion(Inspection house, Tally tally) throws MissingDataException {
    LayoutItems.torsion(house, tally, sideM -> 0);
    Twists.judgeScheme(house, tally);
  }
}
