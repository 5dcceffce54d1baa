package org.aparejo.portfolio;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanSite;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Plaster;
import org.aparejo.core.plan.TypicalWork;
import org.aparejo.core.wallarea.Inventory;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Masonry;
import org.aparejo.model.casa.UnitKind;
import org.aparejo.tables.Row;

/** Reads the rows of one house as an inventory. */
final class Surveyed {
  private static final int MOST_STOREYS = 10;
  private static final Point ORIGIN = new Point(0, 0);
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
  private static final Map<String, PlanMasonry> UNITS = units();

  /** Plaster that nobody counted weighs as on both faces, and earns nothing. */
  private static final Plaster UNCOUNTED = new Plaster(2, false, 1);

  private Surveyed() {}

  static Inventory of(SurveyRows sheet) throws BadInputException, MissingDataException {
    List<List<Row>> storeys = byStorey(sheet);
    List<Inventory.Floor> floors = new ArrayList<>();
    for (List<Row> rows : storeys) {
      List<Inventory.Listed> piers = new ArrayList<>(rows.size());
      for (Row row : rows) {
        piers.add(listed(sheet, row));
      }
      floors.add(
          new Inventory.Floor(
              sheet.number(
                  sheet.shared(rows, Column.AREA).orElse(rows.get(0)), Column.AREA, 4, 999),
              piers));
    }
    Optional<Row> stated = sheet.shared(sheet.rows(), Column.STOREYS);
    if (stated.isPresent()
        && sheet.count(stated.get(), Column.STOREYS, 1, MOST_STOREYS) != floors.size()) {
      throw sheet.refusal(stated.get(), Column.STOREYS, Texts.of("otherStoreys", floors.size()));
    }
    PlanSite site = SurveySite.of(sheet);
    Row roof =
        sheet
            .shared(sheet.rows(), Column.ROOF)
            .orElseThrow(() -> new MissingDataException(Texts.of("noRoof")));
    return new Inventory(
        site,
        sheet.choice(roof, Column.ROOF, LIGHT),
        sheet.number(Column.QUALITY, 0.9, 1.7).orElse(1),
        false,
        floors);
  }

  /**
   * The blank cells that were read in the house's favour. Equal to {@link Text#EMPTY} if there are
   * none.
   */
  static Text assumptions(SurveyRows sheet, Inventory house) throws BadInputException {
    List<Text> assumed = new ArrayList<>();
    if (sheet.text(Column.QUALITY).isEmpty()) {
      assumed.add(Texts.of("assumed.quality"));
    }
    if (house.floors().size() > 1 && !sheet.layout().has(Column.UNSUPPORTED)) {
      assumed.add(Texts.of("assumed.support"));
    }
    return assumed.isEmpty() ? Text.EMPTY : Text.join(" ", assumed);
  }

  static PlanWall wall(
      String id,
      Direction direction,
      double lengthM,
      double thicknessM,
      PlanMasonry masonry,
      Plaster plaster) {
    return new PlanWall(
        id,
        new Segment(ORIGIN, direction.unit().times(lengthM)),
        thicknessM,
        masonry,
        true,
        plaster,
        false,
        TypicalWork.TIE,
        false,
        false,
        OptionalDouble.empty(),
        0,
        List.of(),
        List.of(),
        List.of());
  }

  static PlanMasonry masonry(UnitKind kind) {
    Masonry masonry = CasaFactory.eINSTANCE.createMasonry();
    masonry.setId(kind.getLiteral());
    masonry.setUnit(kind);
    return Planner.masonry(masonry);
  }

  private static List<List<Row>> byStorey(SurveyRows sheet) throws BadInputException {
    List<List<Row>> storeys = new ArrayList<>();
    for (Row row : sheet.rows()) {
      if (sheet.layout().header().isOverrunBy(row)) {
        throw new BadInputException(row.problem(Texts.of("overrun")));
      }
      if (sheet.layout().cell(row, Column.HOUSE).isEmpty()) {
        throw sheet.refusal(row, Column.HOUSE, Texts.of("noHouse"));
      }
      int storey = sheet.count(row, Column.STOREY, 1, MOST_STOREYS);
      while (storeys.size() < storey) {
        storeys.add(new ArrayList<>());
      }
      storeys.get(storey - 1).add(row);
    }
    int skipped = storeys.indexOf(List.of());
    if (skipped >= 0) {
      throw sheet.refusal(
          storeys.get(storeys.size() - 1).get(0), Column.STOREY, Texts.of("noStorey", skipped + 1));
    }
    return storeys;
  }

  private static Inventory.Listed listed(SurveyRows sheet, Row row) throws BadInputException {
    Plaster plaster =
        sheet.layout().cell(row, Column.FACES).isEmpty()
            ? UNCOUNTED
            : new Plaster(
                sheet.count(row, Column.FACES, 0, 2),
                sheet.flag(row, Column.STRUCTURAL_PLASTER),
                1);
    Direction direction = sheet.choice(row, Column.DIRECTION, DIRECTIONS);
    return new Inventory.Listed(
        wall(
            "#" + row.line(),
            direction,
            sheet.number(row, Column.LENGTH, 0.05, 40),
            sheet.number(row, Column.THICKNESS, 0.05, 0.6),
            sheet.choice(row, Column.UNIT, UNITS),
            plaster),
        direction,
        sheet.flag(row, Column.CONFINED),
        !sheet.flag(row, Column.UNSUPPORTED));
  }

  private static Map<String, PlanMasonry> units() {
    Map<String, PlanMasonry> units = new HashMap<>();
    Map.of(
            UnitKind.BLOCK4,
            "bloque4 bloqueno4 bloquen4 block4",
            UnitKind.BLOCK5,
            "bloque5 bloqueno5 bloquen5 block5",
            UnitKind.SOLID_BRICK,
            "tolete macizo ladrillomacizo ladrillotolete solidbrick",
            UnitKind.MEDELLIN100,
            "medellin100",
            UnitKind.MEDELLIN150,
            "medellin150",
            UnitKind.CALI100,
            "cali100",
            UnitKind.CALI120,
            "cali120",
            UnitKind.CORED_BRICK,
            "ladrilloperforado coredbrick",
            UnitKind.CONCRETE_BLOCK,
            "bloquedeconcreto concreteblock")
        .forEach(
            (kind, names) ->
                Stream.of(names.split(" ")).forEach(name -> units.put(name, masonry(kind))));
    return Map.copyOf(units);
  }
}
