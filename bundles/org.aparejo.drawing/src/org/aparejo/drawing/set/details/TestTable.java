package org.aparejo.drawing.set.details;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Material;
import org.aparejo.drawing.paper.Panel;
import org.aparejo.drawing.set.WorkRegister;

/** The tests that AIS 410-23 asks of the builder in 4.3, counted for a scheme's quantities. */
final class TestTable {
  private static final double CONCRETE_M3 = 3;
  private static final int CYLINDERS = 3;
  private static final double PLASTER_M2 = 50;
  private static final double BEDDING_M2 = 10;
  private static final int MORTAR_TESTS = 6;

  private final List<List<Panel.Cell>> rows = new ArrayList<>();

  private TestTable() {}

  static Panel.Table of(Supplies supplies) {
    TestTable table = new TestTable();
    supplies.concrete().forEach(table::concrete);
    table.mortar("plaster", supplies.plastered(), supplies.plasterM2(), PLASTER_M2);
    table.mortar("mortar", supplies.bedded(), supplies.beddedM2(), BEDDING_M2);
    table.certificate("units", supplies.with(Material.UNITS));
    table.certificate("mesh", supplies.with(Material.MESH));
    return new Panel.Table(
        Texts.of("tests"),
        List.of(
            Texts.words("material"),
            Texts.words("rule"),
            Texts.figures("quantity"),
            Texts.words("tests")),
        List.copyOf(table.rows));
  }

  private void concrete(Supplies.Mix mix, List<Supplies.Pour> pours) {
    double volumeM3 = pours.stream().mapToDouble(Supplies.Pour::volumeM3).sum();
    int tests = lots(volumeM3, CONCRETE_M3);
    add(
        Text.join(", ", List.of(mix.name(), Unit.MEGAPASCAL.of(mix.strengthMpa()))),
        "concrete",
        pours.stream().map(Supplies.Pour::entry).toList(),
        Unit.CUBIC_METRE.of(Numbers.round(volumeM3, 2)),
        Texts.of("test.cylinders", tests, CYLINDERS * tests));
  }

  private void mortar(String key, List<WorkRegister.Entry> users, double areaM2, double lotM2) {
    if (!users.isEmpty()) {
      add(
          Texts.of("material." + key),
          key,
          users,
          Unit.SQUARE_METRE.of(Numbers.round(areaM2, 1)),
          Numbers.fixed(MORTAR_TESTS * lots(areaM2, lotM2), 0));
    }
  }

  private void certificate(String key, List<WorkRegister.Entry> users) {
    if (!users.isEmpty()) {
      rows.add(
          Texts.row(
              Texts.of("material." + key),
              Texts.of("test." + key),
              Text.EMPTY,
              Texts.of("test.certificate")));
    }
  }

  private void add(Text name, String key, List<WorkRegister.Entry> users, Text amount, Text tests) {
    boolean measured = users.stream().allMatch(entry -> entry.work().extent().isPresent());
    rows.add(
        Texts.row(
            name,
            Texts.of("test." + key),
            measured ? amount : Captions.NOT_GIVEN,
            measured ? tests : Texts.of("test.unmeasured")));
  }

  /** A part of a lot is tested as a whole one. */
  private static int lots(double amount, double lot) {
    return Math.max(1, (int) Math.ceil(amount / lot - Tolerance.ROUNDING));
  }
}
