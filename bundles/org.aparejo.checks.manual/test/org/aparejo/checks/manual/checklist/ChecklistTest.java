package org.aparejo.checks.manual.checklist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Language;
import org.aparejo.core.finding.Question;
import org.junit.jupiter.api.Test;

class ChecklistTest {
  @Test
  void onlyAnObservationThatTheManualSharesIsAskedAsTheManualAsksIt() {
    Checklist list =
        new Checklist(
            "firm",
            new Catalog(ManualChecklist.class),
            List.of(
                Item.observed("1.1").sameAs("2.1"),
                Item.observed("1.3").including("2.2"),
                Item.mixed("3.2", (house, tally) -> tally.applies()).sameAs("3.7"),
                Item.computed("3.4", (house, tally) -> tally.applies())));
    assertThat(list.questions())
        .extracting(
            Question::checklist,
            Question::item,
            Question::computed,
            question -> question.demand().in(Language.ENGLISH))
        .containsExactly(
            tuple("manual", "2.1", false, demand("2.1")),
            tuple("firm", "1.3", false, demand("1.3")),
            tuple("firm", "3.2", true, demand("3.2")),
            tuple("firm", "3.4", true, demand("3.4")));
  }

  private static String demand(String item) {
    return Texts.of(item + ".demand").in(Language.ENGLISH);
  }
}
