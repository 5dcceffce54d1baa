package org.aparejo.portfolio;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Plaster;
import org.aparejo.core.plan.WallCondition;
import org.aparejo.core.wallarea.Inventory;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Masonry;
import org.aparejo.model.casa.UnitKind;
import org.aparejo.tables.Row;

/** Reads the rows of one storey as piers, gathered by kind. */
final class SurveyPiers {
  private static final Point ORIGIN = new Point(0, 0);
  private static final Map<String, Direction> DIRECTIONS =
      Map.of("x", Direction.X, "y", Direction.Y);
  private static final Map<String, PlanMasonry> UNITS = units();

  /** Plaster that nobody counted weighs as on both faces, and earns nothing. */
  private static final Plaster UNCOUNTED = new Plaster(2, false, 1);

  /** Every column that {@link #kind} reads. */
  private static final Column[] TRAITS = {
    Column.DIRECTION,
    Column.THICKNESS,
    Column.UNIT,
    Column.FACES,
    Column.STRUCTURAL_PLASTER,
    Column.CONFINED,
    Column.UNSUPPORTED
  };

  /** Keeps a storey of countless kinds quick. A kind that is listed twice gives the same result. */
  private static final int MOST_COMPARED = 8;

  private record Group(Row first, List<Inventory.Listed> piers) {}

  private SurveyPiers() {}

  static List<Inventory.Kind> of(SurveyRows sheet, List<Row> rows) throws BadInputException {
    List<Group> groups = new ArrayList<>();
    for (Row row : rows) {
      groupOf(sheet.layout(), row, groups)
          .piers()
          .add(new Inventory.Listed(row.line(), sheet.number(row, Column.LENGTH, 0.05, 40)));
    }
    List<Inventory.Kind> kinds = new ArrayList<>(groups.size());
    for (Group group : groups) {
      kinds.add(kind(sheet, group.first(), group.piers()));
    }
    return kinds;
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
        List.of(),
        WallCondition.UNREMARKED);
  }

  static PlanMasonry masonry(UnitKind kind) {
    Masonry masonry = CasaFactory.eINSTANCE.createMasonry();
    masonry.setId(kind.getLiteral());
    masonry.setUnit(kind);
    return Planner.masonry(masonry);
  }

  private static Group groupOf(Layout layout, Row row, List<Group> groups) {
    for (int i = Math.max(0, groups.size() - MOST_COMPARED); i < groups.size(); i++) {
      if (isAlike(layout, row, groups.get(i).first())) {
        return groups.get(i);
      }
    }
    Group group = new Group(row, new ArrayList<>());
    groups.add(group);
    return group;
  }

  private static boolean isAlike(Layout layout, Row one, Row other) {
    for (Column trait : TRAITS) {
      if (!layout.cell(one, trait).text().equals(layout.cell(other, trait).text())) {
        return false;
      }
    }
    return true;
  }

  private static Inventory.Kind kind(SurveyRows sheet, Row row, List<Inventory.Listed> piers)
      throws BadInputException {
    Plaster plaster =
        sheet.layout().cell(row, Column.FACES).isEmpty()
            ? UNCOUNTED
            : new Plaster(
                sheet.count(row, Column.FACES, 0, 2),
                sheet.flag(row, Column.STRUCTURAL_PLASTER),
                1);
    Direction direction = sheet.choice(row, Column.DIRECTION, DIRECTIONS);
    double lengthM = 0;
    for (Inventory.Listed pier : piers) {
      lengthM += pier.lengthM();
    }
    return new Inventory.Kind(
        wall(
            piers.get(0).id(),
            direction,
            lengthM,
            sheet.number(row, Column.THICKNESS, 0.05, 0.6),
            sheet.choice(row, Column.UNIT, UNITS),
            plaster),
        direction,
        sheet.flag(row, Column.CONFINED),
        !sheet.flag(row, Column.UNSUPPORTED),
        piers);
  }

  private static Map<String, PlanMasonry> units() {
    Map<String, PlanMasonry> units = new HashMap<>();
    Map.of(
            UnitKind.BLOCK4, "bloque4 bloqueno4 bloquen4 block4",
            UnitKind.BLOCK5, "bloque5 bloqueno5 bloquen5 block5",
            UnitKind.SOLID_BRICK, "tolete macizo ladrillomacizo ladrillotolete solidbrick",
            UnitKind.MEDELLIN100, "medellin100",
            UnitKind.MEDELLIN150, "medellin150",
            UnitKind.CALI100, "cali100",
            UnitKind.CALI120, "cali120",
            UnitKind.CORED_BRICK, "ladrilloperforado coredbrick",
            UnitKind.CONCRETE_BLOCK, "bloquedeconcreto concreteblock")
        .forEach(
            (kind, names) ->
                Stream.of(names.split(" ")).forEach(name -> units.put(name, masonry(kind))));
    return Map.copyOf(units);
  }
}
