package org.aparejo.report.cad;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.drawing.paper.Sheet;
import org.aparejo.drawing.paper.Viewport;

/**
 * Gives each drawing its place in the model, at true size. The floor plans stand in a row, the
 * first at the house's origin, and under them comes a row for each sheet's other drawings.
 */
final class ModelSpace {
  /** More than the importer looks around a plan's walls for its columns. */
  private static final double PLAN_GAP_M = 10;

  private final Map<Viewport, Point> origins = new IdentityHashMap<>();
  private final List<Box> taken = new ArrayList<>();

  ModelSpace(List<Sheet> sheets) {
    for (Viewport plan :
        sheets.stream()
            .flatMap(sheet -> sheet.views().stream())
            .filter(view -> view.storey().isPresent())
            .sorted(Comparator.comparing(view -> view.storey().orElseThrow()))
            .toList()) {
      put(
          plan,
          new Point(
              taken.isEmpty() ? 0 : Math.ceil(extent().maxX() + PLAN_GAP_M - own(plan).minX()), 0));
    }
    double gapM = PLAN_GAP_M;
    for (Sheet sheet : sheets) {
      Point corner = new Point(extent().minX(), extent().minY() - gapM);
      for (Viewport view :
          sheet.views().stream().filter(each -> each.storey().isEmpty()).toList()) {
        put(
            view,
            new Point(
                Math.ceil(corner.x() - own(view).minX()),
                Math.floor(corner.y() - own(view).maxY())));
        corner = new Point(window(view).maxX() + view.scale() * 0.02, corner.y());
        gapM = 3;
      }
    }
  }

  Point origin(Viewport view) {
    return origins.get(view);
  }

  /** What its viewport shows. */
  Box window(Viewport view) {
    Box own = own(view);
    Point origin = origin(view);
    return new Box(
        own.minX() + origin.x(),
        own.minY() + origin.y(),
        own.maxX() + origin.x(),
        own.maxY() + origin.y());
  }

  Box extent() {
    return taken.stream().reduce(Box::union).orElse(new Box(0, 0, 0, 0));
  }

  /** Of the first floor plan. */
  Box first() {
    return taken.isEmpty() ? extent() : taken.get(0);
  }

  private void put(Viewport view, Point origin) {
    origins.put(view, origin);
    taken.add(window(view));
  }

  private static Box own(Viewport view) {
    Box window = view.window();
    double mPerMm = view.scale() / 1000.0;
    return new Box(
        window.minX() * mPerMm,
        window.minY() * mPerMm,
        window.maxX() * mPerMm,
        window.maxY() * mPerMm);
  }
}
