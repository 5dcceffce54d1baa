package org.aparejo.checks.ais410;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.report.Document;
import org.aparejo.core.runner.Runner;
import org.aparejo.core.wallarea.WallAreaTerms;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;
import org.junit.jupiter.api.Test;

/** What the optimiser and the report take from the standard. */
class WorksTest {
  private static final Engine ENGINE =
      new Runner(
          Contributions.of(Registries.of("hazard", "analysis", "checks.manual", "checks.ais410")));

  private static List<String> orderOfWorks(String storeys, String method) throws Exception {
    List<String> lines = new ArrayList<>();
    new Priorities()
        .write(
            ENGINE.evaluate(Planner.plan(Houses.of(storeys)), List.of(method)),
            null,
            new Document() {
              @Override
              public void heading(Text title) {
                lines.add(title.in(Language.ENGLISH));
              }

              @Override
              public void paragraph(Text text) {
                lines.add("…");
              }

              @Override
              public void entry(Text title, List<Text> items) {
                lines.add(
                    title.in(Language.ENGLISH)
                        + ": "
                        + items.get(0).in(Language.ENGLISH).split(" ")[0]);
              }

              @Override
              public void table(List<TableColumn> columns, List<List<Text>> rows) {
                lines.add("table");
              }
            });
    return lines;
  }

  @Test
  void whatFailsIsListedFromDamageToStrength() throws Exception {
    String damaged =
        Houses.rooms(1, false).replace("id='S1'", "id='S1' damaged='true'").replace("'m'", "'b4'");
    assertThat(orderOfWorks(damaged, Ais410.ID))
        .containsExactly(
            "Order of partial works",
            "…",
            "1. Damage: 3.1",
            "2. Configuration: 3.2",
            "3. Load transfer: 3.3",
            "4. Strength and ductility: Wall");
    assertThat(orderOfWorks(damaged, "manual-2015")).isEmpty();
    assertThat(orderOfWorks(Houses.rooms(1, false), Ais410.ID)).isEmpty();
  }

  @Test
  void theOptimiserKeepsToTheTableOfSlendernessAndPutsStrengthLast() throws Exception {
    Plan plan = Planner.plan(Houses.of(Houses.rooms(1, false)));
    WallAreaTerms terms = new AreaCheck().terms(ENGINE.analyse(plan), Ais410.ID);
    assertThat(
            terms
                .need(
                    plan.levels().get(0),
                    Direction.X,
                    false,
                    new WallAreaTerms.WeightCase(1, List.of()))
                .thicknessM())
        .isEqualTo(2.4 / 21);
    assertThat(terms.rulesBeforeStrength())
        .startsWith("item-3.1")
        .contains("item-3.3", "item-2.3")
        .doesNotContain("wall-area");
    assertThat(terms.rulesMendedByWalls()).contains("item-3.2");
    assertThat(ENGINE.parameters(List.of(Ais410.ID))).containsExactly(Figures.C);
  }
}
