package org.aparejo.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Step;
import org.aparejo.core.works.Bars;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Material;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.Recipe;
import org.aparejo.cost.BarOrder;
import org.aparejo.cost.Bill;
import org.aparejo.cost.Budget;
import org.aparejo.cost.Input;
import org.aparejo.cost.PriceList;
import org.aparejo.cost.Programme;
import org.aparejo.cost.ShoppingList;
import org.aparejo.cost.UnitPrice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Bills by hand, at the example's inputs: a mason at 132 700 a day and a helper at 90 700. */
class BillTest {
  private static final PriceList EXAMPLE = PriceList.example();
  private static final Catalog TEXTS = new Catalog(BillTest.class);

  /** 100 m² of plaster, with 50 anchors. */
  private static final PlanWork COAT =
      work(2, 100, Recipe.NOTHING.with(PriceItem.PLASTER, 1).with(PriceItem.ANCHOR, 0.5));

  /** 4 m³ of foundation, in 12 m³ of trench. */
  private static final PlanWork FOOTING =
      work(
          1,
          4,
          Recipe.NOTHING
              .with(PriceItem.FOUNDATION, 1)
              .with(PriceItem.DIG, 3)
              .with(PriceItem.CART, 3.5));

  @TempDir Path folder;

  private static PlanWork work(int order, double extent, Recipe recipe) {
    return PlanWork.of(
        new Heading(TEXTS, "h" + order, order),
        "P1",
        "A",
        Optional.of(Step.given("n", Text.EMPTY, Unit.METRE.of(extent), Text.EMPTY)),
        recipe);
  }

  @Test
  void countedThingsComeWholeForEachWork() {
    // 7 m at 0.3 a metre is 2.1 props, so 3 for each work.
    PlanWork propped = work(1, 7, Recipe.NOTHING.with(PriceItem.PROP, 0.3));
    Bill bill = new Bill(List.of(propped, propped), EXAMPLE);

    assertThat(bill.amount(PriceItem.PROP)).isCloseTo(6, within(1e-9));
    assertThat(bill.knownCost())
        .isCloseTo(6 * EXAMPLE.of(PriceItem.PROP).orElseThrow(), within(1e-6));
  }

  @Test
  void startersAreSetBeforeTheirBeamCures() {
    PlanWork starters = work(2, 1, Recipe.NOTHING.with(PriceItem.STEEL, 1));
    Programme.Task alone = Programme.of(new Bill(List.of(FOOTING), EXAMPLE)).tasks().get(0);
    Programme.Task set = Programme.of(new Bill(List.of(FOOTING, starters), EXAMPLE)).tasks().get(1);

    assertThat(set.firstDay()).isEqualTo(alone.workDays() + 1);
    assertThat(set.cureDays()).isPositive().isEqualTo(alone.cureDays());
  }

  private static Bars bars(int number, double lengthM, int count) {
    return new Bars(Text.EMPTY, number, Bars.Form.STRAIGHT, List.of(lengthM), count);
  }

  private PriceList list(String rows) throws Exception {
    return PriceList.read(Files.writeString(folder.resolve("p.csv"), "key,unit,price\n" + rows));
  }

  @Test
  void anItemWithNoPublishedPriceIsBuiltUpAndSaysSo() {
    UnitPrice anchor = EXAMPLE.analysis(PriceItem.ANCHOR);
    // Epoxy 0.04·85 000, and 15 % of that; 0.015·223 400 and 5 % of that; a drill 0.015·45 000.
    assertThat(anchor.cost(Input.Kind.MATERIAL)).isCloseTo(3400, within(1e-6));
    assertThat(anchor.waste()).isCloseTo(510, within(1e-6));
    assertThat(anchor.cost(Input.Kind.LABOUR)).isCloseTo(3351, within(1e-6));
    assertThat(anchor.tools()).isCloseTo(167.55, within(1e-6));
    assertThat(anchor.cost(Input.Kind.EQUIPMENT)).isCloseTo(675, within(1e-6));
    Bill bill = new Bill(List.of(COAT), EXAMPLE);
    assertThat(bill.unitPrice(PriceItem.ANCHOR).in(Language.SPANISH))
        .isEqualTo("COP\u00a08\u00a0104 (supuesto)");
    // 50·8104 of 100·29 488 + 50·8104.
    assertThat(Text.join(" ", bill.notes()).in(Language.ENGLISH)).contains("12 % of the direct");
  }

  @Test
  void aPublishedPriceStandsAndItsDifferenceIsShown() {
    UnitPrice plaster = EXAMPLE.analysis(PriceItem.PLASTER);
    // 0.0165·(9·32 000·1.05 + 1.09·75 000·1.1 + 0.22·8000·1.1) + 0.08·(223 400·1.05 + 6000).
    assertThat(plaster.builtUp()).isEqualTo(25_751);
    assertThat(plaster.price()).hasValue(29_488);
    assertThat(plaster.difference()).isEqualTo(3737);
  }

  @Test
  void formworkIsNotPaidTwice() throws Exception {
    // (0.45·21 000 + 0.5·9000)·1.1 + 0.15·10 000·1.05 + 0.08·223 400·1.05.
    assertThat(EXAMPLE.of(PriceItem.FORMWORK)).hasValue(35_686);
    PlanWork beam =
        work(1, 1, Recipe.NOTHING.with(PriceItem.TIE_BEAM, 1).with(PriceItem.FORMWORK, 0.4));
    assertThat(new Bill(List.of(beam), EXAMPLE).knownCost()).isCloseTo(49_131, within(0.5));
    assertThat(EXAMPLE.analysis(PriceItem.TIE_BEAM).source().in(Language.ENGLISH))
        .isEqualTo("Decree, 130403, less formwork");
    // 0.4·100 000 would leave almost nothing, so half comes off.
    assertThat(list("tie-beam,m,42000\nformwork,m2,100000").of(PriceItem.TIE_BEAM))
        .hasValue(21_000);
  }

  @Test
  void theAiuIsOnTheDirectCostAndTheTaxOnTheProfit() throws Exception {
    // 3 354 000·(1 + 0.15 + 0.05 + 0.05) + 0.19·167 700.
    assertThat(new Budget(new Bill(List.of(COAT), EXAMPLE)).wholeTotal())
        .hasValueCloseTo(4_224_363.0, within(1e-6));
    PriceList own =
        list(
            "plaster,m2,30000\nanchor,un,10000\nrate-administration,%,10\nrate-contingency,%,0\nrate-profit,%,10\nrate-tax-on-profit,%,0\nrate-tax-on-all,%,16");
    // 3 500 000·1.2·1.16.
    assertThat(new Budget(new Bill(List.of(COAT), own)).wholeTotal())
        .hasValueCloseTo(4_872_000.0, within(1e-6));
  }

  @Test
  void aMissingPriceIsNeverZero() throws Exception {
    Budget budget = new Budget(new Bill(List.of(COAT), list("plaster,m2,30000\nanchor,un,")));
    assertThat(budget.wholeTotal()).isEmpty();
    assertThat(budget.bill().cost().in(Language.SPANISH))
        .isEqualTo("más de $\u00a03\u00a0000\u00a0000 (faltan precios)");
    assertThat(budget.total().in(Language.ENGLISH)).startsWith("over ");
    assertThat(budget.bill().unitPrice(PriceItem.ANCHOR).in(Language.ENGLISH))
        .isEqualTo("no price");
  }

  @Test
  void whatCannotBeMeasuredIsUnpricedAndHasItsOwnLine() {
    Heading heading = COAT.heading();
    Bill bill =
        new Bill(
            List.of(
                PlanWork.of(heading, "P2", "S", Optional.empty(), COAT.recipe()),
                work(2, 1, Recipe.NOTHING),
                PlanWork.described(heading, "Zapatas", OptionalDouble.empty())),
            EXAMPLE);
    assertThat(bill.cost().in(Language.ENGLISH)).isEqualTo("no price");
    assertThat(Text.join(" ", bill.unpriced()).in(Language.ENGLISH))
        .contains("P2 has no height", "masonry of A", "No lump sum");
    assertThat(new Budget(bill).chapters().get(0).lines())
        .extracting(line -> line.label().in(Language.ENGLISH))
        .containsExactly("P2 S", "P1 A", "Zapatas");
    assertThat(Programme.of(bill).tasks()).singleElement().matches(task -> !task.complete());
  }

  @Test
  void theShoppingListIsInTradeUnitsWithWaste() {
    PlanWork mesh = work(3, 50, Recipe.NOTHING.with(PriceItem.MESH, 1.5).with(Material.MESH, 1.2));
    PlanWork wall =
        work(4, 10, Recipe.NOTHING.with(PriceItem.CLAY_BLOCK_WALL, 1).with(Material.UNITS, 15));
    assertThat(ShoppingList.of(new Bill(List.of(COAT, FOOTING, mesh, wall), EXAMPLE)).purchases())
        .extracting(each -> each.input().key(), ShoppingList.Purchase::toBuy)
        .contains(
            // (1.65·9 + 4·7 + 0.18·7.3)·1.05 = 46.4 bags.
            tuple("input-cement", 47.0),
            // (1.65·1.09 + 4·0.56 + 0.18·1.16)·1.1 = 4.67 m³; 4·0.84·1.05 = 3.53 m³.
            tuple("input-sand", 5.0),
            tuple("input-gravel", 4.0),
            // 50·0.04·1.15 = 2.3 cartridges; 14 m³ / 6 = 2.3 trips.
            tuple("input-epoxy", 3.0),
            tuple("input-truck", 3.0),
            // 60 m²·1.05 / 14.1 = 4.47 sheets; the wall's own 150 blocks·1.07 = 160.5.
            tuple("input-mesh", 5.0),
            tuple("input-clay-block", 161.0));
  }

  @Test
  void barsAreCountedAsTheyAreCut() {
    PlanWork work =
        FOOTING.reinforced(
            List.of(bars(3, 3.5, 4), bars(3, 2.4, 5), bars(2, 0.7, 17), bars(4, 11.5, 2)));
    ShoppingList list = ShoppingList.of(new Bill(List.of(work), EXAMPLE));
    assertThat(list.bars())
        .extracting(BarOrder::number, BarOrder::count, BarOrder::splices)
        .containsExactly(
            // Eight stirrups come from a bar.
            tuple(2, 3, 0),
            // Four bars give 3.5 + 2.4 each, and a fifth the last 2.4.
            tuple(3, 5, 0),
            // With laps of 0.762 m, 11.5 m is 6 + 6 + 1.024; the two short pieces share a bar.
            tuple(4, 5, 4));
    assertThat(list.bars().stream().mapToDouble(BarOrder::scheduledKg).sum())
        .isCloseTo(work.amount(PriceItem.STEEL), within(1e-9));
    assertThat(list.purchases()).noneMatch(each -> each.input().key().equals("input-bar"));
  }

  @Test
  void theProgrammeFollowsTheOrderOfBuilding() throws Exception {
    Programme programme = Programme.of(new Bill(List.of(COAT, FOOTING), EXAMPLE));
    assertThat(programme.tasks())
        .extracting(Programme.Task::firstDay, Programme.Task::workDays, Programme.Task::cureDays)
        .containsExactly(
            // (4·0.5 + 4·1.6 + 12·0.28 + 14·0.1) / 5 workers = 2.6 days.
            tuple(1, 3, 3),
            // (100·0.08 + 50·0.015) / 2 masons = 4.4 days.
            tuple(7, 5, 7));
    assertThat(programme.days()).isEqualTo(18);
    assertThat(programme.weeks()).isEqualTo(3);
    // One mason takes 8.75 days, and the plaster 7 more.
    assertThat(Programme.of(new Bill(List.of(COAT), list("plaster,m2,1\ncrew-masons,un,1"))).days())
        .isEqualTo(16);
  }
}
