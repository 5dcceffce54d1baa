package org.aparejo.methods.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.FindingPart;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.summary.DefectList;
import org.junit.jupiter.api.Test;

/** A finding's parts, and the list of one row a defect. */
class FindingPartsTest {
  /** Both storeys have a bay of 5 m, over the 4 m allowed. S1 is under 0.11 m thick. */
  private static final Case HOUSE =
      Case.rooms("ais410-2023", 2, false).sized(4, 5).set("S1", "thickness=0.1");

  @Test
  void eachFailureOfAnItemHasItsOwnRemedies() {
    Finding finding = HOUSE.item("3.3").finding();
    assertThat(finding.parts())
        .extracting(
            FindingPart::storey,
            FindingPart::elements,
            part -> part.comparison().orElseThrow().provided(),
            part -> part.defects().stream().map(Defect::kind).toList())
        .containsExactly(
            tuple("P1", List.of("S1", "N1"), 5.0, List.of(Defect.WIDE_BAY)),
            tuple("P2", List.of("S2", "N2"), 5.0, List.of(Defect.WIDE_BAY)),
            tuple("P1", List.of("S1"), 0.1, List.of(Defect.THIN)),
            // It crosses a bay of 4 m, and 35 · 0.1 is 3.5 m.
            tuple("P1", List.of("S1"), 4.0, List.of(Defect.THIN)));
    assertThat(finding.parts().stream().flatMap(part -> part.defects().stream()))
        .hasSameElementsAs(finding.defects());
  }

  @Test
  void rowsGoByScopeThenUrgencyThenMarginAndOnlyPlacedFailuresAreNumbered() throws Exception {
    List<Finding> findings =
        List.of(
            finding("passing", Verdict.PASS, 2).elements(List.of("S1")).build(),
            finding("open", Verdict.OPEN, 1).elements(List.of("S1")).build(),
            finding("near", Verdict.FAIL, 0.9).elements(List.of("N2")).build(),
            finding("far", Verdict.FAIL, 0.5).build(),
            finding("urgent", Verdict.FAIL, 0.99).elements(List.of("S1")).build(),
            finding("scope", Verdict.OUT_OF_SCOPE, 1).build());
    assertThat(
            DefectList.of(findings, Optional.of(HOUSE.context().plan()), any -> List.of("urgent"))
                .rows())
        .extracting(
            row ->
                row.finding().rule().id()
                    + row.mark().map(mark -> " " + mark.number() + " " + mark.storey()).orElse(""))
        .containsExactly("scope", "urgent 1 P1", "far", "near 2 P2", "open", "passing");
  }

  private static Finding.Builder finding(String rule, Verdict verdict, double ratio) {
    return new Rule(rule, Text.EMPTY, Text.EMPTY)
        .finding(verdict, Text.EMPTY)
        .comparison(Comparison.atLeast(ratio, 1, Unit.NONE));
  }
}
