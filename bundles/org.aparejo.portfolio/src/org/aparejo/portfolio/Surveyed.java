package org.aparejo.portfolio;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanSite;
import org.aparejo.core.plan.Plaster;
import org.aparejo.hazard.Municipality;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Masonry;
import org.aparejo.model.casa.UnitKind;
import org.aparejo.tables.Row;

/**
 * A house as a survey gives it.
 *
 * @param floors from the ground up
 */
record Surveyed(PlanSite site, boolean lightRoof, double workmanship, List<Floor> floors) {
  private static final Map<String, Direction> DIRECTIONS =
      Map.of("x", Direction.X, "y", Direction.Y);
  private static final Map<String, Boolean> LIGHT =
      Map.of(
          "liviana",
          true,
          "ligera",
          true,
          "light",
          true,
          "losa",
          false,
          "concreto",
          false,
          "pesada",
          false,
          "slab",
          false,
          "concrete",
          false,
          "heavy",
          false);
  private static final Map<String, String> SOILS =
      Map.of("a", "A", "b", "B", "c", "C", "d", "D", "e", "E", "f", "F");
  private static final Map<String, PlanMasonry> UNITS = units();
  private static final Map<String, List<Municipality>> BY_NAME =
      Municipality.all().stream().collect(Collectors.groupingBy(each -> nameKey(each.name())));

  record Floor(double areaM2, List<Listed> piers) {}

  /** One row. */
  record Listed(
      String id,
      Direction direction,
      double lengthM,
      double thicknessM,
      PlanMasonry masonry,
      Plaster plaster,
      boolean confined,
      boolean supported) {}

  static Surveyed of(SurveyRows sheet) throws BadInputException, MissingDataException {
    SortedMap<Integer, List<Row>> byStorey = new TreeMap<>();
    for (Row row : sheet.rows()) {
      if (sheet.header().isOverrunBy(row)) {
        throw new BadInputException(row.problem(Texts.of("overrun")));
      }
      if (sheet.header().cell(row, Column.HOUSE).isEmpty()) {
        throw sheet.refusal(row, Column.HOUSE, Texts.of("noHouse"));
      }
      byStorey
          .computeIfAbsent(sheet.count(row, Column.STOREY, 1, 10), any -> new ArrayList<>())
          .add(row);
    }
    List<Floor> floors = new ArrayList<>();
    for (Map.Entry<Integer, List<Row>> storey : byStorey.entrySet()) {
      List<Row> rows = storey.getValue();
      if (storey.getKey() != floors.size() + 1) {
        throw sheet.refusal(rows.get(0), Column.STOREY, Texts.of("noStorey", floors.size() + 1));
      }
      List<Listed> piers = new ArrayList<>();
      for (Row row : rows) {
        piers.add(listed(sheet, row));
      }
      floors.add(
          new Floor(
              sheet.number(
                  sheet.shared(rows, Column.AREA).orElse(rows.get(0)), Column.AREA, 4, 999),
              piers));
    }
    PlanSite site = site(sheet);
    Row roof =
        sheet
            .shared(sheet.rows(), Column.ROOF)
            .orElseThrow(() -> new MissingDataException(Texts.of("noRoof")));
    return new Surveyed(
        site,
        sheet.choice(roof, Column.ROOF, LIGHT),
        sheet.number(Column.QUALITY, 1, 2).orElse(1),
        floors);
  }

  /** Plaster that nobody counted weighs as on both faces, and earns nothing. */
  private static Listed listed(SurveyRows sheet, Row row) throws BadInputException {
    Plaster plaster =
        sheet.header().cell(row, Column.FACES).isEmpty()
            ? new Plaster(2, false, 1)
            : new Plaster(
                sheet.count(row, Column.FACES, 0, 2),
                sheet.flag(row, Column.STRUCTURAL_PLASTER),
                1);
    return new Listed(
        "#" + row.line(),
        sheet.choice(row, Column.DIRECTION, DIRECTIONS),
        sheet.number(row, Column.LENGTH, 0.05, 40),
        sheet.number(row, Column.THICKNESS, 0.05, 0.6),
        sheet.choice(row, Column.UNIT, UNITS),
        plaster,
        sheet.flag(row, Column.CONFINED),
        !sheet.flag(row, Column.UNSUPPORTED));
  }

  private static PlanSite site(SurveyRows sheet) throws BadInputException {
    Optional<Row> soil = sheet.shared(sheet.rows(), Column.SOIL);
    Optional<Row> place = sheet.shared(sheet.rows(), Column.MUNICIPALITY);
    OptionalDouble none = OptionalDouble.empty();
    return new PlanSite(
        place.isPresent() ? Optional.of(municipality(sheet, place.get()).code()) : Optional.empty(),
        none,
        none,
        soil.isPresent()
            ? Optional.of(sheet.choice(soil.get(), Column.SOIL, SOILS))
            : Optional.empty(),
        sheet.text(Column.MICROZONE),
        none,
        none,
        1,
        none,
        false,
        List.of());
  }

  private static Municipality municipality(SurveyRows sheet, Row row) throws BadInputException {
    String text = sheet.header().cell(row, Column.MUNICIPALITY).text();
    Optional<String> department = sheet.text(Column.DEPARTMENT).map(Surveyed::nameKey);
    List<Municipality> found =
        Character.isDigit(text.charAt(0))
            ? Municipality.withCode(text).stream().toList()
            : BY_NAME.getOrDefault(nameKey(text), List.of());
    if (found.size() > 1 && department.isPresent()) {
      found =
          found.stream()
              .filter(each -> nameKey(each.department()).equals(department.get()))
              .toList();
    }
    if (found.size() != 1) {
      throw sheet.refusal(
          row,
          Column.MUNICIPALITY,
          found.isEmpty()
              ? Texts.of("noMunicipality")
              : Texts.of(
                  "several",
                  Text.list(
                      found.stream().map(each -> each.code() + " " + each.department()).toList())));
    }
    return found.get(0);
  }

  private static String nameKey(String name) {
    String folded = SurveyRows.folded(name);
    return folded.equals("bogotadc") ? "bogota" : folded;
  }

  private static Map<String, PlanMasonry> units() {
    Map<String, PlanMasonry> units = new HashMap<>();
    Map.of(
            UnitKind.BLOCK4,
            "bloque4 bloqueno4 bloquen4 block4",
            UnitKind.BLOCK5,
            "bloque5 bloqueno5 bloquen5 block5",
            UnitKind.SOLID_BRICK,
            "tolete macizo ladrillomacizo ladrillotolete solidbrick")
        .forEach(
            (kind, names) -> {
              Masonry masonry = CasaFactory.eINSTANCE.createMasonry();
              masonry.setId(kind.getLiteral());
              masonry.setUnit(kind);
              Stream.of(names.split(" "))
                  .forEach(name -> units.put(name, Planner.masonry(masonry)));
            });
    return Map.copyOf(units);
  }
}
