package org.aparejo.dxf.walls;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.model.casa.OpeningKind;

/**
 * What was found in one window of a drawing, in metres from the drawing's origin.
 *
 * @param doubts what the engineer must decide on
 * @param singleLines whether the walls were taken from single lines, which give no thickness
 * @param closed whether the slabs follow walls all round, rather than a hull across open sides
 */
public record Recognised(
    List<FoundWall> walls,
    List<FoundColumn> columns,
    List<Outline> slabs,
    List<Doubt> doubts,
    boolean singleLines,
    boolean closed) {
  /**
   * A wall on its centre line.
   *
   * @param structural false for a lining that lies against a thicker wall
   */
  public record FoundWall(
      Segment line, double thicknessM, boolean structural, List<FoundOpening> openings) {}

  /** An opening, along its wall. */
  public record FoundOpening(OpeningKind kind, Span span) {}

  /** A column, whose width runs at its angle. */
  public record FoundColumn(Point at, double widthM, double depthM, double angleDegrees) {}

  /**
   * Something that was not taken as solid wall, and may be.
   *
   * @param points of its line
   * @param thicknessM that it would have as a wall
   */
  public record Doubt(Kind kind, List<Point> points, double thicknessM) {
    /** Why it is in doubt. */
    public enum Kind {
      /** It cannot be a wall of the model, whose walls are straight. */
      CURVE,
      /** A line with no second face. */
      LONE_LINE,
      /** Two faces that are unusually far apart, or that run into another wall. */
      STRIP,
      /** A stretch between two jambs that nothing explains, which was taken as an opening. */
      JAMBS
    }

    public Segment line() {
      return new Segment(points.get(0), points.get(points.size() - 1));
    }

    /** Whether the engineer can have it taken as a wall. */
    public boolean canBeWall() {
      return kind != Kind.CURVE;
    }

    public Text describe() {
      return Texts.of(
          "doubt." + kind,
          Numbers.fixed(line().from().x(), 2),
          Numbers.fixed(line().from().y(), 2),
          Numbers.fixed(line().to().x(), 2),
          Numbers.fixed(line().to().y(), 2));
    }
  }

  /** Around the walls' centre lines; empty with no wall. */
  public Optional<Box> box() {
    return walls.stream().map(wall -> wall.line().box()).reduce(Box::union);
  }

  /** The lower left corner of that box. */
  public Optional<Point> corner() {
    return box().map(box -> new Point(box.minX(), box.minY()));
  }

  /** What there is and how large, by which a wrong unit shows. */
  public Text summary() {
    DoubleSummaryStatistics thickness =
        walls.stream().mapToDouble(FoundWall::thicknessM).summaryStatistics();
    return box()
        .map(
            box ->
                Texts.of(
                    "summary",
                    Numbers.fixed(box.width(), 2),
                    Numbers.fixed(box.height(), 2),
                    walls.size(),
                    Numbers.fixed(thickness.getMin(), 2),
                    Numbers.fixed(thickness.getMax(), 2),
                    walls.stream().mapToInt(wall -> wall.openings().size()).sum(),
                    columns.size(),
                    doubts.size()))
        .orElse(Texts.of("nothing"));
  }
}
