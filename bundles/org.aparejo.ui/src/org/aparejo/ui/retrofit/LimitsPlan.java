package org.aparejo.ui.retrofit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.aparejo.base.geometry.Box;
import org.aparejo.core.drafts.Draft;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.drawing.Colouring;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.PlanDrawing;
import org.aparejo.drawing.Shape;
import org.aparejo.editing.Limit;
import org.aparejo.editing.Parts;
import org.aparejo.editing.Sheet;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Side;
import org.aparejo.model.casa.Storey;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.paint.Lens;
import org.aparejo.ui.paint.Painter;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;

/**
 * The storeys side by side, on which the limits of the works are picked. It marks a copy, so that
 * the house does not change unless the wizard is finished.
 */
@NonNullByDefault({})
public final class LimitsPlan {
  private static final int MARGIN_PIXELS = 22;
  private static final int LEGEND_PIXELS = 24;
  private static final Map<Integer, Integer> STEPS =
      Map.of(SWT.ARROW_RIGHT, 1, SWT.ARROW_DOWN, 1, SWT.ARROW_LEFT, -1, SWT.ARROW_UP, -1);

  private final House copy;
  private final Canvas canvas;
  private final Label told;
  private final List<Pane> panes = new ArrayList<>();
  private Optional<Limit> aimed = Optional.empty();

  private record Pane(Sheet sheet, PlanStorey storey, Drawing drawing, Lens lens) {}

  LimitsPlan(Composite parent, House house) {
    copy = EcoreUtil.copy(house);
    Draft draft = Draft.of(copy, Optional.empty());
    for (Storey storey : copy.getStoreys()) {
      draft
          .storey(Parts.nameOf(storey))
          .ifPresent(
              drawn ->
                  panes.add(
                      new Pane(
                          new Sheet(copy, storey, Optional.empty()),
                          drawn,
                          new Drawing(
                              PlanDrawing.of(draft, drawn, Colouring.PLAIN).sketches().stream()
                                  .filter(each -> !each.element().isEmpty())
                                  .toList()),
                          new Lens())));
    }
    Composite column = Widgets.grid(parent, 2, 0, true);
    canvas = new Canvas(column, SWT.DOUBLE_BUFFERED | SWT.BORDER);
    canvas.setData(this);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(540, 380).applyTo(canvas);
    Widgets.button(column, Words.of("optimise.noOuter"), this::barOuterFaces);
    told = Widgets.label(column, "");
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .applyTo(told);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(SWT.MouseMove, event -> aim(at(event)));
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          canvas.forceFocus();
          at(event).ifPresent(this::toggle);
        });
    canvas.addListener(SWT.KeyDown, this::handleKey);
    canvas.addListener(SWT.Traverse, event -> event.doit = !STEPS.containsKey(event.keyCode));
    canvas.addListener(SWT.FocusIn, event -> aim(aimed.or(() -> all().stream().findFirst())));
  }

  /** Of the storey with this index. */
  public Lens lens(int storey) {
    return panes.get(storey).lens();
  }

  /** Marks the walls and openings of the house, or of a copy of it, as the plan has them. */
  void mark(House target) {
    Limit.copy(copy, target);
  }

  private List<Limit> all() {
    return panes.stream().flatMap(pane -> Limit.all(pane.sheet()).stream()).toList();
  }

  private Optional<Limit> at(Event event) {
    return panes.stream()
        .flatMap(
            pane ->
                Limit.at(pane.sheet(), pane.lens().at(event.x, event.y), pane.lens().reachM())
                    .stream())
        .findFirst();
  }

  private void handleKey(Event event) {
    List<Limit> all = all();
    if (event.character == ' ') {
      aimed.ifPresent(this::toggle);
    } else if (STEPS.containsKey(event.keyCode) && !all.isEmpty()) {
      aim(
          Optional.of(
              all.get(
                  Math.floorMod(
                      aimed.map(all::indexOf).orElse(-1) + STEPS.get(event.keyCode), all.size()))));
    }
  }

  private void aim(Optional<Limit> limit) {
    if (!limit.equals(aimed)) {
      aimed = limit;
      refresh();
    }
  }

  private void toggle(Limit limit) {
    limit.toggle().change().get();
    aimed = Optional.of(limit);
    refresh();
  }

  private void barOuterFaces() {
    for (Pane pane : panes) {
      for (PlanWall drawn : pane.storey().members().walls()) {
        pane.storey()
            .outerFace(drawn)
            .ifPresent(
                face ->
                    Limit.set(
                            Limit.all(pane.sheet()).stream()
                                .filter(
                                    limit ->
                                        drawn.id().equals(Parts.nameOf(limit.wall()))
                                            && limit
                                                .face()
                                                .equals(
                                                    Optional.of(
                                                        face == Face.LEFT
                                                            ? Side.LEFT
                                                            : Side.RIGHT)))
                                .toList(),
                            true)
                        .change()
                        .get());
      }
    }
    refresh();
  }

  private void refresh() {
    told.setText(Widgets.literal(aimed.map(limit -> Words.of(limit.offer())).orElse("")));
    canvas.redraw();
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    gc.setBackground(Palette.PAPER);
    gc.fillRectangle(area);
    Box box =
        panes.stream()
            .flatMap(pane -> pane.drawing().box().stream())
            .reduce(Box::union)
            .orElse(new Box(0, 0, 1, 1));
    SWTGraphics graphics = new SWTGraphics(gc);
    for (int i = 0; i < panes.size(); i++) {
      Pane pane = panes.get(i);
      int width = area.width / panes.size();
      int height = area.height - LEGEND_PIXELS;
      pane.lens().fit(box, width, height, MARGIN_PIXELS);
      pane.lens().hold(box.centre(), i * width + width / 2, height / 2);
      Painter painter = new Painter(graphics, pane.lens());
      painter.paint(pane.drawing().under(LimitSketches.of(pane.sheet())).shapes(), false);
      aimed
          .filter(limit -> limit.wall().eContainer() == pane.sheet().storey())
          .ifPresent(limit -> painter.paint(List.of(LimitSketches.ghost(limit)), true));
      graphics.setForegroundColor(Palette.INK);
      graphics.drawString(pane.storey().id(), i * width + 4, 2);
    }
    paintLegend(graphics, area.height - LEGEND_PIXELS);
    graphics.dispose();
  }

  private static void paintLegend(SWTGraphics graphics, int y) {
    Lens lens = new Lens();
    int x = 8;
    for (Map.Entry<String, Pen> entry : new TreeMap<>(LimitSketches.PENS).entrySet()) {
      Box swatch = Box.around(lens.at(x, y + 5), lens.at(x + 18, y + 12));
      new Painter(graphics, lens)
          .paint(List.of(new Shape.Area(entry.getValue(), swatch.outline().corners())), false);
      String words = Texts.of("legend." + entry.getKey());
      graphics.setForegroundColor(Palette.INK);
      graphics.drawString(words, x + 24, y);
      x += 44 + FigureUtilities.getStringExtents(words, graphics.getFont()).width;
    }
  }
}
