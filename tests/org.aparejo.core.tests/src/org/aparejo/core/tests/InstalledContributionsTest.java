package org.aparejo.core.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Optional;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.loader.Slot;
import org.aparejo.core.runner.Runner;
import org.aparejo.model.file.LoadedHouse;
import org.aparejo.testing.TestFiles;
import org.junit.jupiter.api.Test;

class InstalledContributionsTest {
  private final Engine engine = new Runner(Contributions.installed());

  @Test
  void everyBuiltInLoadsInOsgi() {
    for (Slot<?> slot :
        List.of(
            Slot.ANALYSIS,
            Slot.METHOD,
            Slot.CHECK,
            Slot.FORMAT,
            Slot.SECTION,
            Slot.IMPORTER,
            Slot.COMMAND)) {
      assertThat(Runner.behind(engine).contributions().all(slot))
          .filteredOn(each -> !each.bundle().endsWith(".tests"))
          .isNotEmpty()
          .allMatch(each -> each.get(slot.type()::isInstance));
    }
  }

  @Test
  void anotherBundlesChecksJoinOnlyTheMethodThatTheyName() throws Exception {
    LoadedHouse house = engine.open(TestFiles.example("sound-brick"));
    assertThat(engine.evaluate(house, Optional.empty(), List.of()).verdict())
        .isEqualTo(Verdict.PASS);
    assertThat(engine.evaluate(house, Optional.empty(), List.of("manual-2019")).findings())
        .filteredOn(finding -> !finding.verdict().isSatisfied())
        .extracting(finding -> finding.rule().id(), Finding::verdict, Finding::bundle)
        .containsExactly(
            tuple("firm-sa", Verdict.FAIL, "org.aparejo.core.tests"),
            tuple("firm-gone", Verdict.ERROR, "org.aparejo.core.tests"));
  }
}
