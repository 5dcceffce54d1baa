package org.aparejo.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Step;
import org.aparejo.core.works.Bars;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Material;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.Recipe;
import org.aparejo.cost.Bill;
import org.aparejo.cost.PriceList;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.paper.Panel;
import org.aparejo.drawing.set.Job;
import org.aparejo.drawing.set.WorkRegister;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;

/** The schedule, specifications and sequence, on two storeys of 2.4 m with walls of 4 m. */
class BarScheduleTest {
  private static final String MESH = "<jacket wall='%s' kind='mesh' faces='2' thickness='0.03'/>";

  private static final String COLUMN =
      "<column id='%s' at='%s' width='0.2' depth='0.12' bars='4' bar='3'/>";

  private static final String MANY =
      "<addition storey='P1'>"
          + COLUMN.formatted("a", "1,0")
          + COLUMN.formatted("b", "2,0")
          + COLUMN.formatted("c", "3,0")
          + "<wall id='n' from='0,2' to='4,2' masonry='m' thickness='0.12' tieBeam='true'/>"
          + "</addition><addition storey='P2'>"
          + COLUMN.formatted("d", "1,0")
          + "</addition><tieBeam wall='S2'/><footing wall='E1'/>"
          + MESH.formatted("N1")
          + MESH.formatted("N2");

  private static SetPanels set(String measures) throws Exception {
    String section =
        "<section id='H' width='0.12' depth='0.2' bars='4' bar='3' concreteStrength='28'/>";
    String xml =
        Houses.xml(
            Houses.SITE
                + Houses.MASONRIES
                + section
                + Houses.rooms(2, false)
                + "<scheme id='S'>"
                + measures
                + "</scheme>");
    return SetPanels.of(Houses.parse(xml.replace("casa:1", "casa:2")), "S");
  }

  private static double number(List<String> row, int column) {
    return Double.parseDouble(row.get(column));
  }

  @Test
  void itsSteelAndMeshAreThoseOfTheBill() throws Exception {
    SetPanels set = set(MANY);
    Bill bill = Bill.of(set.job().kinds(), set.job().after(), PriceList.example());
    List<List<String>> totals = set.rows("Steel by diameter");
    List<List<String>> bars = set.rows("Bar schedule");
    // Each weight is rounded to 0.1 kg.
    assertThat(number(totals.get(totals.size() - 1), 3))
        .isGreaterThan(50)
        .isCloseTo(bill.amount(Material.STEEL), within(0.05));
    assertThat(bars.stream().mapToDouble(row -> number(row, 8)).sum())
        .isCloseTo(bill.amount(Material.STEEL), within(0.05 * bars.size()));
    List<List<String>> mesh = set.rows("Welded mesh");
    assertThat(number(mesh.get(mesh.size() - 1), 2))
        .isCloseTo(bill.amount(Material.MESH), within(0.05));
    assertThat(number(mesh.get(mesh.size() - 1), 3))
        .isCloseTo(bill.amount(PriceItem.MESH), within(0.05));
  }

  @Test
  void equalBarsShareARowThatCountsThemByMember() throws Exception {
    PlanWork work =
        PlanWork.of(
            new Heading(new Catalog(Bars.class), "any", 1),
            "P1",
            "S1",
            Optional.of(Step.given("L", Text.EMPTY, Unit.METRE.of(1), Text.EMPTY)),
            Recipe.NOTHING);
    Text role = Text.verbatim("Dowel");
    PlanWork four =
        work.reinforced(List.of(new Bars(role, 3, Bars.Form.L, List.of(0.15, 2.35), 4)));
    PlanWork turned =
        work.reinforced(List.of(new Bars(role, 3, Bars.Form.L, List.of(2.35, 0.15), 2)));
    PlanWork byWeight = work.taking(Recipe.NOTHING.with(PriceItem.STEEL, Material.STEEL, 10));
    List<WorkRegister.Entry> entries =
        List.of(
            new WorkRegister.Entry("C1", four, List.of()),
            new WorkRegister.Entry("C2", four, List.of()),
            new WorkRegister.Entry("C3", four, List.of()),
            new WorkRegister.Entry("V1", turned, List.of()),
            new WorkRegister.Entry("T1", byWeight, List.of()));
    Job real = set("<tieBeam wall='S2'/>").job();
    SetPanels set =
        SetPanels.of(
            new Job(
                real.kinds(),
                real.found(),
                real.after(),
                real.identification(),
                new WorkRegister(entries, List.of(), Map.of(), List.of())));
    // 14 bars of 2.5 m, at 71 mm²·7850 kg/m³ = 0.55735 kg/m.
    assertThat(set.rows("Bar schedule"))
        .containsExactly(
            List.of(
                "b1",
                "4 each in C1–C3; 2 in V1",
                "Dowel",
                "No. 3 (3/8\")",
                "",
                "2.50",
                "14",
                "35.00",
                "19.5"));
    assertThat(set.rows("Steel by diameter").get(0)).startsWith("No. 3 (3/8\"), 9.5 mm", "0.557");
    assertThat(set.rows("Steel by diameter"))
        .extracting(row -> row.get(3))
        .containsExactly("19.5", "10.0", "29.5");
  }

  @Test
  void onlyTheSchemesOwnMaterialsAreSpecifiedAndTested() throws Exception {
    assertThat(set(MESH.formatted("N1")).rows("Materials"))
        .extracting(row -> row.get(1))
        .containsExactly("fy ≥ 420 MPa", "fy ≥ 485 MPa", "f'cp ≥ 10 MPa");
    String coat = "<jacket wall='%s' kind='plaster' faces='2' thickness='0.015'/>";
    SetPanels set = set(coat.formatted("N1") + coat.formatted("E1") + coat.formatted("S1"));
    assertThat(set.rows("Materials")).hasSize(1);
    // Three walls of 2·4·2.4 m² are two lots of 50 m², with six tests each.
    assertThat(set.rows("Tests").get(0)).endsWith("57.6 m²", "12");
  }

  @Test
  void aSectionKeepsItsHigherStrengthAndEachMixIsTested() throws Exception {
    SetPanels set = set("<tieBeam wall='S2' section='H'/><tieBeam wall='N2'/><footing wall='E1'/>");
    assertThat(set.rows("Materials"))
        .extracting(row -> row.get(1))
        .startsWith("f'c ≥ 21 MPa", "f'c ≥ 17.5 MPa", "f'c ≥ 28 MPa");
    // No mix reaches 3 m³.
    assertThat(set.rows("Tests"))
        .extracting(row -> row.get(3))
        .startsWith("1 (3 cylinders)", "1 (3 cylinders)", "1 (3 cylinders)");
  }

  @Test
  void theSequenceNamesEveryHeadingOnceAndBuildsUpwardsButDemolishesDownwards() throws Exception {
    SetPanels set = set(MANY + "<removal element='W1'/><removal element='W2'/>");
    List<List<String>> steps = set.rows("Sequence");
    assertThat(steps)
        .hasSize(
            (int)
                set.job().register().entries().stream()
                    .map(entry -> entry.work().heading().key())
                    .distinct()
                    .count());
    assertThat(steps.get(0).get(3)).matches("storey P2: DM\\d+; storey P1: DM\\d+");
    assertThat(steps).anyMatch(step -> step.get(3).matches("storey P1: ML\\d+; storey P2: ML\\d+"));
    assertThat(set.notes())
        .contains("storey by storey, from the ground up", "No soil pit is on record");
  }

  @Test
  void everyDetailIsDrawnWithItsKeysAndItsMembers() throws Exception {
    SetPanels set = set(MANY);
    List<Panel.View> details = set.all(Panel.View.class, "Detail ").toList();
    assertThat(details).isNotEmpty().hasSameSizeAs(set.job().register().details());
    for (Panel.View detail : details) {
      List<String> lines = detail.lines().stream().map(SetPanels::english).toList();
      assertThat(lines.get(lines.size() - 1)).startsWith("Applies to ");
      for (Shape shape : detail.drawing().shapes()) {
        if (shape instanceof Shape.Symbol key) {
          assertThat(lines)
              .anyMatch(line -> line.startsWith("(" + SetPanels.english(key.text()) + ") "));
        }
      }
    }
  }
}
