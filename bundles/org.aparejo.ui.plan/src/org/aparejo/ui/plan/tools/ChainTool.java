package org.aparejo.ui.plan.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Unit;
import org.aparejo.editing.Sheet;
import org.aparejo.editing.fields.Units;
import org.aparejo.editing.snap.Snap;
import org.aparejo.editing.snap.Snapper;
import org.aparejo.ui.plan.canvas.DrawingViewer;
import org.aparejo.ui.plan.canvas.Marks;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Takes a chain of points, clicked with snapping or typed as lengths. */
@NonNullByDefault({})
public final class ChainTool extends DrawingTool {
  /** Within this of an axis the pointer is taken to mean the axis. */
  private static final double POLAR_DEGREES = 4;

  private final Function<Sheet, Tracing> tracings;
  private final List<Point> points = new ArrayList<>();

  private Tracing tracing;
  private Optional<Snapper> snapper = Optional.empty();
  private Optional<Point> pressed = Optional.empty();
  private boolean extending;
  private boolean exact;

  /** Whether the arrow keys have moved the cursor since the last point. */
  private boolean stepped;

  public ChainTool(
      HouseSession session, DrawingViewer viewer, String hint, Function<Sheet, Tracing> tracings) {
    super(session, viewer, hint);
    this.tracings = tracings;
  }

  /** Makes it take points where they are clicked, off the grid and the axes, as a picture needs. */
  public ChainTool exact() {
    exact = true;
    return this;
  }

  @Override
  public void cancel() {
    if (points.isEmpty() && typed.isEmpty()) {
      super.cancel();
    } else {
      reset();
    }
  }

  @Override
  public void reset() {
    snapper = Optional.empty();
    if (!extending) {
      points.clear();
      super.reset();
    }
  }

  @Override
  protected boolean handleMove() {
    if (session.sheet().isPresent()) {
      Snap snap = snap();
      List<Point> reached = Stream.concat(points.stream(), Stream.of(snap.at())).toList();
      show(
          new Marks(
              points.isEmpty() ? List.of() : tracing.preview(reached),
              List.of(snap.at()),
              caption(snap)));
    }
    return true;
  }

  @Override
  protected boolean handleButtonDown(int button) {
    if (button == LEFT_BUTTON && session.sheet().isPresent()) {
      pressed = points.isEmpty() ? Optional.of(pointer().at()) : Optional.empty();
      add(snap().at());
    }
    return true;
  }

  @Override
  protected boolean handleButtonUp(int button) {
    Pointer pointer = pointer();
    if (button == LEFT_BUTTON
        && points.size() == 1
        && tracing.isPair()
        && pressed.filter(start -> start.distance(pointer.at()) > pointer.reachM()).isPresent()) {
      add(snap().at());
      // A drag that is refused is over too.
      reset();
    }
    return true;
  }

  @Override
  protected boolean handleDoubleClick(int button) {
    if (button == LEFT_BUTTON && points.size() > 1) {
      finish();
    }
    return true;
  }

  /**
   * With nothing typed it takes the cursor's point, or where there is no new one ends the chain.
   */
  @Override
  void enter() {
    if (isTyping()) {
      addTyped(Optional.empty());
    } else if (viewer.aim().isByKeys() && stepped) {
      add(snap().at());
    } else if (points.isEmpty()) {
      tracings.apply(session.sheet().orElseThrow()).withoutPoints();
    } else {
      finish();
    }
    stepped = false;
  }

  @Override
  void arrow(Point way, boolean far) {
    stepped = !isTyping();
    if (isTyping()) {
      addTyped(Optional.of(way));
    } else {
      if (!points.isEmpty() && !viewer.aim().isByKeys()) {
        viewer.aim().byKeys(last());
      }
      super.arrow(way, far);
    }
  }

  private void addTyped(Optional<Point> way) {
    Point point = typedPoint(typed.toString(), way);
    add(point);
    if (!viewer.window().intersects(Box.around(point, point))) {
      viewer.fit();
    }
  }

  /**
   * {@code 3,45} goes towards the pointer, {@code 3,45<30} at an angle, and {@code 6;9} by x and y.
   */
  private Point typedPoint(String text, Optional<Point> way) {
    Point from = points.isEmpty() ? new Point(0, 0) : last();
    if (Lengths.isPoint(text) || points.isEmpty() || tracing.isBox()) {
      return from.plus(lengths().point(text));
    }
    String[] polar = text.split("<", 2);
    Point east = new Point(1, 0);
    Point direction =
        polar.length == 2
            ? east.turned(Units.SI.read(polar[1], Unit.DEGREE))
            : way.orElse(east.turned(degreesTo(snap().at())));
    return from.plus(direction.times(lengths().read(polar[0])));
  }

  private void add(Point point) {
    typed.setLength(0);
    if (viewer.aim().isByKeys()) {
      viewer.aim().byKeys(point.rounded());
    }
    if (points.isEmpty()) {
      tracing = tracings.apply(session.sheet().orElseThrow());
      points.add(point.rounded());
    } else if (point.distance(last()) > Tolerance.SNAP_M) {
      points.add(point.rounded());
      extending = true;
      Tracing.Progress progress = tracing.extend(List.copyOf(points));
      extending = false;
      if (progress == Tracing.Progress.ENDED) {
        reset();
      } else if (progress == Tracing.Progress.REFUSED) {
        points.remove(points.size() - 1);
      }
    }
  }

  private void finish() {
    List<Point> whole = List.copyOf(points);
    reset();
    tracing.finish(whole);
  }

  private Snap snap() {
    snapper = snapper.or(() -> session.sheet().map(sheet -> new Snapper(sheet, Set.of())));
    Pointer pointer = pointer();
    Snap free = snapper.orElseThrow().snap(pointer.at(), pointer.reachM());
    if (exact) {
      return free.kind().compareTo(Snap.Kind.UNDERLAY) <= 0
          ? free
          : new Snap(pointer.at(), Snap.Kind.NOTHING);
    }
    if (points.isEmpty() || tracing.isBox()) {
      return free;
    }
    if (points.get(0).distance(pointer.at()) <= pointer.reachM()) {
      return new Snap(points.get(0), Snap.Kind.END);
    }
    double degrees = degreesTo(pointer.at());
    double square = 90 * Math.rint(degrees / 90);
    boolean onPoint = free.kind().compareTo(Snap.Kind.CROSSING) <= 0;
    if (pointer.square() || !onPoint && Math.abs(degrees - square) <= POLAR_DEGREES) {
      Segment ray = new Segment(last(), last().plus(new Point(1, 0).turned(square).rounded()));
      return snapper.orElseThrow().snapAlong(ray, pointer.at(), pointer.reachM());
    }
    return free;
  }

  private String caption(Snap snap) {
    if (!typed.isEmpty()) {
      return "";
    }
    Point size = points.isEmpty() ? snap.at() : snap.at().minus(last());
    String figures =
        points.isEmpty() || tracing.isBox()
            ? lengths().show(size)
            : Texts.of(
                "typed.length",
                lengths().show(snap.at().distance(last())),
                Numbers.fixed((degreesTo(snap.at()) + 360) % 360, 0));
    return figures + "  " + Texts.of("snap." + snap.kind());
  }

  private double degreesTo(Point point) {
    return Math.toDegrees(Math.atan2(point.y() - last().y(), point.x() - last().x()));
  }

  private Point last() {
    return points.get(points.size() - 1);
  }
}
