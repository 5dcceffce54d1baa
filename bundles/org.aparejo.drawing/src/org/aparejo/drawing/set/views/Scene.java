package org.aparejo.drawing.set.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Plan;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.set.Job;

/**
 * The house in one state, ready to be seen from any side.
 *
 * @param scale the denominator at which its sections and facades share one sheet
 */
record Scene(Job job, Plan state, List<Solid> solids, int scale) {
  /** The most that the house may measure for 1:50: its two sides added up, and its height. */
  private static final double SMALL_SIDES_M = 14;

  private static final double SMALL_HEIGHT_M = 4.5;

  static Scene of(Job job, Plan state) {
    double sidesM = job.axes().extent().map(box -> box.width() + box.height()).orElse(0.0);
    double heightM = Floor.of(job.found()).stream().mapToDouble(Floor::topM).max().orElse(0);
    return new Scene(
        job,
        state,
        HouseSolids.of(job, state),
        sidesM <= SMALL_SIDES_M && heightM <= SMALL_HEIGHT_M ? 50 : 75);
  }

  /** Of a view that shows something. */
  Margins margins(ViewPlane plane, List<Visible> visible, int viewScale) {
    Box body = visible.stream().map(part -> part.region().box()).reduce(Box::union).orElseThrow();
    return new Margins(job, state, plane, body, viewScale);
  }

  /** Such as "Section X–X, as found". */
  Text caption(Text view) {
    return Texts.of(state.scheme().isPresent() ? "caption.after" : "caption.found", view);
  }

  /** The sill and height of one door or window of each size on each floor. */
  List<Shape> openingHeights(List<Visible> visible, Margins margins) {
    List<Shape> shapes = new ArrayList<>();
    Set<Span> done = new HashSet<>();
    for (Solid.Gap gap : gaps()) {
      Span levels = gap.levelsM();
      Floor floor =
          Floor.of(state).stream()
              .filter(each -> each.levels().contains(levels.middle()))
              .findFirst()
              .orElseThrow();
      visible.stream()
          .filter(part -> part.look().layer() == Look.Layer.OPENING)
          .map(part -> part.region().box())
          .filter(
              box ->
                  Math.abs(box.minY() - levels.start()) + Math.abs(box.maxY() - levels.end())
                      < Tolerance.SNAP_M)
          .min(
              Comparator.comparingDouble(box -> Math.abs(box.maxX() - margins.body().centre().x())))
          .filter(any -> done.add(levels))
          .ifPresent(
              box -> {
                boolean right = box.maxX() + margins.m(8) < margins.body().maxX();
                double from = right ? box.maxX() : box.minX();
                double x = from + margins.m(right ? 5 : -3);
                shapes.add(Margins.height(from, x, levels));
                if (levels.start() - floor.levelM() > Tolerance.SNAP_M) {
                  shapes.add(Margins.height(from, x, new Span(floor.levelM(), levels.start())));
                }
              });
    }
    return shapes;
  }

  private List<Solid.Gap> gaps() {
    return solids.stream()
        .flatMap(solid -> solid.gaps().stream())
        .filter(gap -> gap.levelsM().length() > 0)
        .toList();
  }
}
