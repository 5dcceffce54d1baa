package org.aparejo.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.PierMark;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.PlanWall;

/** Chooses the pens of walls by what the findings say of them. */
public final class Colouring {
  public static final Colouring PLAIN = new Colouring(Mode.PLAIN, List.of());

  /** What walls are coloured by. */
  public enum Mode {
    COUNTED,
    VERDICT,
    PLAIN
  }

  private record Marked(PierMark mark, Verdict verdict) {}

  private final Mode mode;
  private final Shading shading;
  private final Map<String, List<Marked>> piersByWall = new HashMap<>();
  private final Map<String, Verdict> verdictByElement = new HashMap<>();

  public Colouring(Mode mode, List<Finding> findings) {
    this(mode, findings, Shading.NONE);
  }

  /** A shading, unless it is {@link Shading#NONE}, takes the place of the mode. */
  public Colouring(Mode mode, List<Finding> findings, Shading shading) {
    this.mode = mode;
    this.shading = shading;
    for (Finding finding : findings) {
      finding
          .elements()
          .forEach(id -> verdictByElement.merge(id, finding.verdict(), Verdict::worse));
      for (PierMark mark : finding.piers()) {
        mark.pier()
            .wallIds()
            .forEach(
                id ->
                    piersByWall
                        .computeIfAbsent(id, key -> new ArrayList<>())
                        .add(new Marked(mark, finding.verdict())));
      }
    }
  }

  /** The pen of a wall's masonry at a point of its centre line. */
  public Pen of(PlanWall wall, Point at) {
    if (!wall.structural()) {
      return Pen.PARTITION;
    }
    return shading == Shading.NONE ? byFindings(wall, at) : shading.of(wall, at);
  }

  public Shading shading() {
    return shading;
  }

  private Pen byFindings(PlanWall wall, Point at) {
    List<Marked> piers = piersAt(wall, at);
    if (mode != Mode.PLAIN
        && !piers.isEmpty()
        && piers.stream().anyMatch(each -> !each.mark().counted())) {
      return Pen.UNCOUNTED;
    }
    if (mode == Mode.VERDICT && (!piers.isEmpty() || verdictByElement.containsKey(wall.id()))) {
      return penOf(
          piers.stream()
              .map(Marked::verdict)
              .reduce(verdictByElement.getOrDefault(wall.id(), Verdict.PASS), Verdict::worse));
    }
    return wall.added() ? Pen.NEW_WORK : Pen.WALL;
  }

  /** Why the pier at this point of the wall counts, or does not. */
  public List<Text> remarks(PlanWall wall, Point at) {
    return piersAt(wall, at).stream().map(each -> each.mark().remark()).distinct().toList();
  }

  /** With its areas ringed if its element is in error. */
  Sketch flag(Sketch sketch) {
    if (verdictByElement.getOrDefault(sketch.element(), Verdict.PASS) != Verdict.ERROR) {
      return sketch;
    }
    Stream<Shape> rings =
        sketch.shapes().stream()
            .filter(Shape.Area.class::isInstance)
            .map(area -> new Shape.Area(Pen.CONTRADICTION, area.points()));
    return new Sketch(sketch.element(), Stream.concat(sketch.shapes().stream(), rings).toList());
  }

  private List<Marked> piersAt(PlanWall wall, Point at) {
    return piersByWall.getOrDefault(wall.id(), List.of()).stream()
        .filter(
            each -> each.mark().pier().span().contains(each.mark().pier().run().line().along(at)))
        .toList();
  }

  private static Pen penOf(Verdict verdict) {
    return switch (verdict) {
      case PASS, NOT_APPLICABLE -> Pen.PASSING;
      case FAIL, ERROR -> Pen.FAILING;
      case OPEN, OUT_OF_SCOPE -> Pen.UNDECIDED;
    };
  }
}
