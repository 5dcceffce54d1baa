package org.aparejo.ui.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.works.WorkTool;
import org.aparejo.drawing.Dimensions;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.editing.Edit;
import org.aparejo.editing.Frames;
import org.aparejo.editing.Lots;
import org.aparejo.editing.RoofSlopes;
import org.aparejo.editing.Sheet;
import org.aparejo.editing.Slabs;
import org.aparejo.editing.Stairs;
import org.aparejo.editing.WallStyle;
import org.aparejo.editing.Walls;
import org.aparejo.editing.WorkEdits;
import org.aparejo.model.casa.Side;
import org.aparejo.model.casa.SlabKind;
import org.aparejo.model.casa.Wall;
import org.aparejo.ui.plan.tools.Lengths;
import org.aparejo.ui.plan.tools.Texts;
import org.aparejo.ui.plan.tools.Tracing;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.emf.ecore.EObject;

/** What each chain tool of the plan draws. */
record Tracings(HouseSession session, Supplier<WallStyle> style) {
  private static final double BEAM_M = 0.15;

  Tracing walls(Sheet sheet) {
    List<Wall> drawn = new ArrayList<>();
    return new Tracing() {
      @Override
      public List<Shape> preview(List<Point> points) {
        return List.of(Previews.band(style.get().axis(lastLink(points)), style.get().thicknessM()));
      }

      @Override
      public Progress extend(List<Point> points) {
        Optional<Wall> before = drawn.stream().reduce((earlier, later) -> later);
        Optional<Wall> first = drawn.stream().findFirst().filter(wall -> isClosed(points));
        Optional<List<EObject>> made =
            session.applyAndSelect(Walls.draw(sheet, lastLink(points), style.get(), before, first));
        made.ifPresent(walls -> drawn.add((Wall) walls.get(0)));
        return progress(made, isClosed(points));
      }
    };
  }

  Tracing beams(Sheet sheet) {
    return links(BEAM_M, line -> Frames.beam(sheet, line));
  }

  Tracing parapets(Sheet sheet) {
    return links(
        style.get().thicknessM(), line -> Frames.parapet(sheet, line, style.get().thicknessM()));
  }

  Tracing gables(Sheet sheet) {
    return links(
        style.get().thicknessM(), line -> Frames.gable(sheet, line, style.get().thicknessM()));
  }

  Tracing room(Sheet sheet) {
    return box(corners -> Walls.rectangle(sheet, corners, style.get()));
  }

  Tracing slabVoid(Sheet sheet) {
    return box(corners -> Slabs.cutVoid(sheet, corners));
  }

  Tracing slab(Sheet sheet, SlabKind kind) {
    return polygon(
        outline -> Slabs.draw(sheet, outline, kind),
        () -> session.applyAndSelect(Slabs.fromOuterWalls(sheet, kind)));
  }

  Tracing stair(Sheet sheet) {
    return pair(
        false,
        line ->
            Stream.concat(
                    Stream.of(Previews.band(line, Stairs.USUAL_WIDTH_M)),
                    Previews.arrow(Pen.DIMENSION, line).stream())
                .toList(),
        line -> Stairs.draw(sheet, line));
  }

  Tracing slope(Sheet sheet) {
    return pair(
        false, line -> Previews.arrow(Pen.DIMENSION, line), line -> RoofSlopes.draw(sheet, line));
  }

  Tracing lot() {
    return polygon(outline -> Lots.draw(session.house(), outline), () -> {});
  }

  private Tracing polygon(Function<Outline, Edit> edit, Runnable withoutPoints) {
    return new Tracing() {
      @Override
      public List<Shape> preview(List<Point> points) {
        return List.of(Previews.outline(points));
      }

      @Override
      public Progress extend(List<Point> points) {
        return isClosed(points)
            ? progress(draw(points.subList(0, points.size() - 1)), true)
            : Progress.GOES_ON;
      }

      @Override
      public void finish(List<Point> points) {
        draw(points);
      }

      @Override
      public void withoutPoints() {
        withoutPoints.run();
      }

      private Optional<List<EObject>> draw(List<Point> corners) {
        return session.applyAndSelect(edit.apply(new Outline(corners)));
      }
    };
  }

  /** The line or rectangle of a retrofit tool. */
  Tracing work(Sheet sheet, WorkTool tool) {
    return pair(
        tool.target() == WorkTool.Target.AREA,
        line ->
            WorkEdits.use(
                sheet, tool, new WorkTool.Pick(sheet.storey(), Optional.empty(), line, Side.LEFT)));
  }

  Tracing measure() {
    return new Tracing() {
      @Override
      public List<Shape> preview(List<Point> points) {
        return Dimensions.of(lastLink(points));
      }

      @Override
      public Progress extend(List<Point> points) {
        Lengths lengths = Lengths.of(session);
        Point size = points.get(1).minus(points.get(0));
        session.say(
            Texts.of(
                "measured",
                lengths.show(lastLink(points).length()),
                lengths.show(size.x()),
                lengths.show(size.y())),
            false);
        return Progress.ENDED;
      }
    };
  }

  private Tracing links(double widthM, Function<Segment, Edit> edit) {
    return new Tracing() {
      @Override
      public List<Shape> preview(List<Point> points) {
        return List.of(Previews.band(lastLink(points), widthM));
      }

      @Override
      public Progress extend(List<Point> points) {
        return progress(session.applyAndSelect(edit.apply(lastLink(points))), isClosed(points));
      }
    };
  }

  private Tracing box(Function<Box, Edit> edit) {
    return pair(true, diagonal -> edit.apply(diagonal.box()));
  }

  private Tracing pair(boolean isBox, Function<Segment, Edit> edit) {
    return pair(
        isBox,
        line ->
            List.of(
                isBox
                    ? Previews.outline(line.box().outline().corners())
                    : Previews.band(line, BEAM_M)),
        edit);
  }

  private Tracing pair(
      boolean isBox, Function<Segment, List<Shape>> ghost, Function<Segment, Edit> edit) {
    return new Tracing() {
      @Override
      public List<Shape> preview(List<Point> points) {
        return ghost.apply(lastLink(points));
      }

      @Override
      public Progress extend(List<Point> points) {
        return progress(session.applyAndSelect(edit.apply(lastLink(points))), true);
      }

      @Override
      public boolean isBox() {
        return isBox;
      }

      @Override
      public boolean isPair() {
        return true;
      }
    };
  }

  private static Tracing.Progress progress(Optional<List<EObject>> made, boolean ends) {
    if (made.isEmpty()) {
      return Tracing.Progress.REFUSED;
    }
    return ends ? Tracing.Progress.ENDED : Tracing.Progress.GOES_ON;
  }

  private static Segment lastLink(List<Point> points) {
    return new Segment(points.get(points.size() - 2), points.get(points.size() - 1));
  }

  private static boolean isClosed(List<Point> points) {
    return points.size() > 3
        && points.get(0).distance(points.get(points.size() - 1)) <= Tolerance.SNAP_M;
  }
}
