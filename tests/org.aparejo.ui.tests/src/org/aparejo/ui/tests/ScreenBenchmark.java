package org.aparejo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.aparejo.base.geometry.Point;
import org.aparejo.editing.Move;
import org.aparejo.editing.Sheet;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.file.HouseFile;
import org.aparejo.model.geometry.Extents;
import org.aparejo.testing.SyntheticHouses;
import org.aparejo.ui.views.VerdictView;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;

/**
 * Times the running workbench from an input to its paint. Only the screen-benchmark profile runs
 * it.
 */
class ScreenBenchmark extends OpenHouse {
  private static final int WARM_UP = 60;
  private static final int SAMPLES = 200;

  private void openSynthetic(int walls) throws Exception {
    Path file = folder.resolve("synthetic.casa");
    HouseFile.save(SyntheticHouses.withWalls(walls), file);
    open(file);
  }

  /** Until every control has been painted while the house's findings were current. */
  private void measure(String name, List<Control> controls, int pauseMs, IntConsumer input) {
    Set<Control> painted = new HashSet<>();
    long[] lastPaint = {0};
    for (Control control : controls) {
      control.addListener(
          SWT.Paint,
          event -> {
            if (session.outcome().evaluation().isPresent()) {
              if (painted.add(control)) {
                lastPaint[0] = System.nanoTime();
              }
            }
          });
    }
    double[] milliseconds = new double[SAMPLES];
    for (int i = -WARM_UP; i < SAMPLES; i++) {
      painted.clear();
      long start = System.nanoTime();
      input.accept(i);
      Screen.await(() -> painted.size() == controls.size());
      milliseconds[Math.max(0, i)] = (lastPaint[0] - start) / 1e6;
      Screen.idle(pauseMs);
    }
    Arrays.sort(milliseconds);
    assertThat(session.outcome().evaluation()).isPresent();
    System.out.printf(
        "BENCHMARK %s: median %.1f ms, 95th percentile %.1f ms%n",
        name, milliseconds[SAMPLES / 2], milliseconds[SAMPLES * 95 / 100]);
  }

  @Test
  void fromAnEditToTheRepaintedVerdictAndPlan() throws Exception {
    openSynthetic(60);
    Screen.page().showView(VerdictView.ID);
    Control verdict = Display.getCurrent().getFocusControl();
    Screen.page().activate(editor);
    Sheet sheet = session.sheet().orElseThrow();
    List<EObject> wall = List.of(sheet.storey().getWalls().get(0));
    session.select(wall);
    measure(
        "edit at 60 walls",
        List.of(verdict, viewer.getControl()),
        200,
        i ->
            session.apply(
                Move.of(sheet, wall, new Point(0, i % 2 == 0 ? -0.05 : 0.05)).edit(sheet, wall)));
  }

  @Test
  void fromAMouseMoveToTheRepaintedDrag() throws Exception {
    openSynthetic(600);
    Wall held =
        session.sheet().orElseThrow().storey().getWalls().stream()
            .skip(150)
            .filter(each -> each.getOpenings().isEmpty())
            .findFirst()
            .orElseThrow();
    Point middle = Extents.line(held).middle();
    IntFunction<Event> at =
        pixels -> {
          Event event = new Event();
          event.x = viewer.lens().x(middle) + pixels;
          event.y = viewer.lens().y(middle) + pixels;
          event.stateMask = SWT.BUTTON1;
          return event;
        };
    Event down = at.apply(0);
    down.button = 1;
    down.stateMask = 0;
    viewer.getControl().notifyListeners(SWT.MouseDown, down);
    assertThat(session.selection()).containsExactly(held);
    // Steps of over twice the snapping reach, so that each has something new to paint.
    measure(
        "drag at 600 walls",
        List.of(viewer.getControl()),
        5,
        i ->
            viewer
                .getControl()
                .notifyListeners(SWT.MouseMove, at.apply(10 + 20 * Math.floorMod(i, 5))));
  }
}
