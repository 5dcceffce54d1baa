package org.aparejo.ui.paint;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Text;
import org.aparejo.core.drafts.Draft;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.Sacrifice;
import org.aparejo.drawing.Colouring;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.PlanDrawing;
import org.aparejo.drawing.Shape;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** A scheme's plan, storey by storey, with numbered marks where the owner gives something up. */
@NonNullByDefault({})
public final class SchemePlan {
  private static final int WIDTH_PIXELS = 360;
  private static final int MARGIN_PIXELS = 18;
  private static final double MARK_M = 0.2;

  private final Composite tabs;
  private final Canvas canvas;
  private final Lens lens = new Lens();
  private final Map<String, Drawing> drawings = new LinkedHashMap<>();
  private List<Mark> marks = List.of();
  private String storey = "";

  /** One sacrifice. One that is vetoed is not in the scheme, and is drawn faintly. */
  public record Mark(Sacrifice loss, boolean vetoed) {}

  /** The listener is told the position, in the list of marks, of one that is clicked. */
  public SchemePlan(Composite parent, IntConsumer clicked) {
    Composite column = Widgets.grid(parent, 1, 0, true);
    GridDataFactory.fillDefaults().grab(false, true).hint(WIDTH_PIXELS, 50).applyTo(column);
    tabs = new Composite(column, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(6).applyTo(tabs);
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(tabs);
    canvas = new Canvas(column, SWT.DOUBLE_BUFFERED | SWT.BORDER);
    canvas.setData(this);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(
        SWT.MouseUp,
        event -> markAt(event).filter(index -> event.button == 1).ifPresent(clicked::accept));
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          Optional<Integer> index = markAt(event);
          canvas.setToolTipText(
              index
                  .map(each -> Widgets.literal(Words.of(marks.get(each).loss().what())))
                  .orElse(""));
        });
  }

  public Lens lens() {
    return lens;
  }

  public boolean hasScheme() {
    return !drawings.isEmpty();
  }

  public void clear() {
    drawings.clear();
    marks = List.of();
    Widgets.clear(tabs);
    canvas.redraw();
  }

  /** The scheme must be in a house. With no storey named, the one that was shown stays. */
  public void show(Scheme scheme, List<Mark> shown, Optional<String> first) {
    clear();
    marks = List.copyOf(shown);
    House house = (House) scheme.eContainer();
    Draft after = Draft.of(house, Optional.of(scheme));
    for (PlanStorey found : Draft.of(house, Optional.empty()).storeys()) {
      drawings.put(
          found.id(),
          after
              .storey(found.id())
              .map(left -> withoutLabels(PlanDrawing.of(after, left, Colouring.PLAIN)))
              .orElseGet(() -> demolished(found)));
    }
    for (String id : drawings.keySet()) {
      long count =
          marks.stream()
              .filter(mark -> !mark.vetoed() && mark.loss().places().containsKey(id))
              .count();
      Button tab = new Button(tabs, SWT.RADIO);
      Widgets.unthemed(tab);
      tab.setData(id);
      tab.setText(Widgets.literal(count == 0 ? id : id + " (" + count + ")"));
      tab.addListener(
          SWT.Selection,
          event -> {
            if (tab.getSelection()) {
              showStorey(id);
            }
          });
    }
    tabs.getParent().layout(true, true);
    showStorey(
        first
            .or(() -> Optional.of(storey))
            .filter(drawings::containsKey)
            .orElse(drawings.keySet().stream().findFirst().orElse("")));
  }

  /** Goes to a storey that the mark is on. */
  public void reveal(int mark) {
    Set<String> places = marks.get(mark).loss().places().keySet();
    if (!places.contains(storey)) {
      drawings.keySet().stream().filter(places::contains).findFirst().ifPresent(this::showStorey);
    }
  }

  private void showStorey(String id) {
    storey = id;
    Stream.of(tabs.getChildren())
        .forEach(tab -> ((Button) tab).setSelection(id.equals(tab.getData())));
    canvas.redraw();
  }

  private List<Segment> placesOf(int mark) {
    return marks.get(mark).loss().places().getOrDefault(storey, List.of());
  }

  private Optional<Integer> markAt(Event event) {
    Point at = lens.at(event.x, event.y);
    ToDoubleFunction<Integer> distance =
        mark ->
            placesOf(mark).stream()
                .mapToDouble(line -> line.distance(at))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    return IntStream.range(0, marks.size())
        .boxed()
        .filter(mark -> distance.applyAsDouble(mark) <= MARK_M + lens.reachM())
        .min(Comparator.comparingDouble(distance));
  }

  private void paint(GC gc) {
    gc.setBackground(Palette.PAPER);
    gc.fillRectangle(canvas.getClientArea());
    // All storeys share one scale, so that they can be compared by switching.
    drawings.values().stream()
        .flatMap(each -> each.box().stream())
        .reduce(Box::union)
        .ifPresent(
            box -> {
              lens.fit(
                  box, canvas.getClientArea().width, canvas.getClientArea().height, MARGIN_PIXELS);
              SWTGraphics graphics = new SWTGraphics(gc);
              Painter painter = new Painter(graphics, lens);
              painter.paint(drawings.get(storey).shapes(), false);
              IntStream.range(0, marks.size())
                  .forEach(
                      mark ->
                          placesOf(mark)
                              .forEach(
                                  line ->
                                      painter.paint(
                                          List.of(
                                              new Shape.Area(
                                                  marks.get(mark).vetoed()
                                                      ? Pen.BEAM
                                                      : Pen.CONTRADICTION,
                                                  line.band(MARK_M).corners()),
                                              new Shape.Label(
                                                  Pen.AXIS,
                                                  line.middle(),
                                                  Text.verbatim(Integer.toString(mark + 1)))),
                                          false)));
              graphics.dispose();
            });
  }

  /** Axes and dimensions would leave little room for the house. */
  private static Drawing withoutLabels(Drawing drawing) {
    return new Drawing(
        drawing.sketches().stream()
            .filter(sketch -> sketch.shapes().stream().noneMatch(Shape.Label.class::isInstance))
            .toList());
  }

  private static Drawing demolished(PlanStorey storey) {
    return Drawing.of(
        storey.members().walls().stream()
            .<Shape>map(
                wall ->
                    new Shape.Area(
                        Pen.DEMOLITION, wall.line().band(wall.thicknessM() / 2).corners()))
            .toList());
  }
}
