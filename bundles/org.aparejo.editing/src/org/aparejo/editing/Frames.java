package org.aparejo.editing;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.drafts.Draft;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Column;
import org.aparejo.model.casa.Linear;
import org.aparejo.model.casa.Parapet;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;

/**
 * Draws columns, beams, parapets and gables. Under a scheme, ties get the whole typical section.
 */
public final class Frames {
  private static final double USUAL_SIDE_M = 0.20;
  private static final double USUAL_PARAPET_M = 0.9;

  private Frames() {}

  /** As thick as the wall, with four bars. */
  public static Edit tieColumn(Sheet sheet, Wall wall, Point near) {
    return Edit.of(
        "column",
        () ->
            List.of(
                addTieColumn(
                    sheet, Extents.line(wall), wall.getThickness(), near, new Ids(sheet.house()))));
  }

  /** Its bars are left for the engineer to give. */
  public static Edit freeColumn(Sheet sheet, Point at) {
    return Edit.of(
        "column", () -> List.of(addColumn(sheet, at, USUAL_SIDE_M, new Ids(sheet.house()))));
  }

  public static Edit tieColumnsWhereNeeded(Sheet sheet) {
    return Edit.of(
        "tieColumns",
        () -> {
          List<Column> added = addTieColumns(sheet);
          if (added.isEmpty()) {
            throw Refusal.because("confined");
          }
          return added;
        });
  }

  public static Edit tieBeamsWhereNeeded(Sheet sheet) {
    return Edit.of(
        "tieBeams",
        () -> {
          List<Wall> walls = untiedWalls(sheet);
          if (walls.isEmpty()) {
            throw Refusal.because("tied");
          }
          for (Wall wall : walls) {
            if (sheet.scheme().isEmpty()) {
              wall.setTieBeam(true);
            } else {
              new Measures(sheet.house(), sheet.scheme().orElseThrow()).tieBeam(wall);
            }
          }
          return walls;
        });
  }

  public static Edit beam(Sheet sheet, Segment line) {
    return Edit.of(
        "beam",
        () -> {
          Linear beam = addLinear(sheet, CasaFactory.eINSTANCE.createBeam(), line);
          if (sheet.scheme().isPresent()) {
            Sections.assign(beam, Sections.matching(sheet.house(), TypicalWork.TIE));
          }
          return List.of(beam);
        });
  }

  public static Edit parapet(Sheet sheet, Segment line, double thicknessM) {
    return Edit.of(
        "parapet",
        () -> List.of(addOnTop(sheet, CasaFactory.eINSTANCE.createParapet(), line, thicknessM)));
  }

  public static Edit gable(Sheet sheet, Segment line, double thicknessM) {
    return Edit.of(
        "gable",
        () -> List.of(addOnTop(sheet, CasaFactory.eINSTANCE.createGable(), line, thicknessM)));
  }

  /** Gives the wall a tie beam, or takes that away. Under a scheme it is a new one. */
  public static Edit toggleTieBeam(Sheet sheet, Wall wall) {
    return Edit.of(
        "tieBeam",
        () -> {
          if (sheet.scheme().isEmpty() || sheet.mayAlter(wall) && wall.isTieBeam()) {
            wall.setTieBeam(!wall.isTieBeam());
          } else if (!sheet
              .scheme()
              .orElseThrow()
              .getTieBeams()
              .removeIf(beam -> beam.getWall() == wall)) {
            new Measures(sheet.house(), sheet.scheme().orElseThrow()).tieBeam(wall);
          }
          return List.of(wall);
        });
  }

  static List<Pier> piers(Sheet sheet) {
    return Draft.of(sheet.house(), sheet.scheme()).storey(Parts.nameOf(sheet.storey())).stream()
        .flatMap(storey -> storey.runs().items().stream())
        .flatMap(run -> run.piers().stream())
        .toList();
  }

  /** Those of the piers that have neither a beam nor a concrete slab on top. */
  private static List<Wall> untiedWalls(Sheet sheet) {
    List<String> untied =
        piers(sheet).stream()
            .filter(pier -> !pier.isTiedOnTop())
            .flatMap(pier -> pier.wallIds().stream())
            .toList();
    return sheet.all(Wall.class).stream()
        .filter(wall -> untied.contains(Parts.nameOf(wall)))
        .toList();
  }

  private static List<Column> addTieColumns(Sheet sheet) {
    Ids ids = new Ids(sheet.house());
    List<Column> added = new ArrayList<>();
    for (Pier pier : piers(sheet)) {
      for (Pier.TiePoint point : pier.tiePoints()) {
        if (point.columns().stream().noneMatch(column -> column.bars() >= TypicalWork.TIE.bars())
            && added.stream()
                .noneMatch(column -> column.getAt().distance(point.at()) < Pier.TIE_REACH_M)) {
          added.add(
              addTieColumn(sheet, pier.run().line(), pier.run().thicknessM(), point.at(), ids));
        }
      }
    }
    return added;
  }

  /** The fewest that leave no gap wider than the span, each where there is a wall and no column. */
  static List<Column> divide(Sheet sheet, Segment panel, double spanM) {
    Ids ids = new Ids(sheet.house());
    List<Column> added = new ArrayList<>();
    int parts =
        (int) Math.ceil(panel.length() / Math.max(spanM, Pier.TIE_REACH_M) - Tolerance.ROUNDING);
    for (int i = 1; i < parts; i++) {
      Point at = panel.at(i * panel.length() / parts, 0);
      sheet
          .wallAt(at, Pier.TIE_REACH_M)
          .filter(
              wall ->
                  sheet.all(Column.class).stream()
                      .noneMatch(column -> column.getAt().distance(at) < Pier.TIE_REACH_M))
          .ifPresent(
              wall ->
                  added.add(addTieColumn(sheet, Extents.line(wall), wall.getThickness(), at, ids)));
    }
    return added;
  }

  private static Column addTieColumn(
      Sheet sheet, Segment wall, double thicknessM, Point near, Ids ids) {
    ConcreteSection tie =
        TypicalWork.TIE.withSize(USUAL_SIDE_M, Math.max(TypicalWork.TIE.widthM(), thicknessM));
    Column column = addColumn(sheet, wall.nearest(near), tie.depthM(), ids);
    column.setAngle(
        Tolerance.rounded(
                Math.toDegrees(Math.atan2(wall.direction().y(), wall.direction().x())) + 360)
            % 180);
    if (sheet.scheme().isPresent()) {
      Sections.assign(column, Sections.matching(sheet.house(), tie));
    } else {
      column.setBars(tie.bars());
      column.setBar(tie.bar());
    }
    return column;
  }

  private static Linear addOnTop(Sheet sheet, Parapet parapet, Segment line, double thicknessM) {
    parapet.setThickness(thicknessM);
    parapet.setHeight(USUAL_PARAPET_M);
    sheet
        .wallAt(line.middle(), thicknessM)
        .ifPresent(wall -> parapet.setMasonry(wall.getMasonry()));
    return addLinear(sheet, parapet, line);
  }

  private static Column addColumn(Sheet sheet, Point at, double depthM, Ids ids) {
    Column column = ids.name(CasaFactory.eINSTANCE.createColumn());
    column.setAt(at.rounded());
    column.setWidth(USUAL_SIDE_M);
    column.setDepth(depthM);
    sheet.add(column);
    return column;
  }

  private static Linear addLinear(Sheet sheet, Linear element, Segment line) {
    if (line.length() <= Tolerance.SNAP_M) {
      throw Refusal.because("short");
    }
    element.setFrom(line.from().rounded());
    element.setTo(line.to().rounded());
    sheet.add(new Ids(sheet.house()).name(element));
    return element;
  }
}
