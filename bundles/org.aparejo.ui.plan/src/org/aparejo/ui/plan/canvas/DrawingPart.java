package org.aparejo.ui.plan.canvas;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Sketch;
import org.aparejo.ui.Palette;
import org.aparejo.ui.paint.Lens;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Image;

/**
 * The sheet that the sketches lie on. A sketch that has not changed keeps its part and its pixels.
 */
@NonNullByDefault({})
final class DrawingPart extends AbstractGraphicalEditPart {
  private final Lens lens;
  private List<Sketch> sketches = List.of();

  private final Supplier<Optional<Image>> paper;

  /** The paper is the underlay, where there is one. */
  DrawingPart(Lens lens, Supplier<Optional<Image>> paper) {
    this.paper = paper;
    this.lens = lens;
    setModel(lens);
  }

  void show(Drawing drawing) {
    // GEF tells models apart by identity, and reorders all that come after one that is gone.
    Map<Sketch, Sketch> known = new HashMap<>();
    sketches.forEach(sketch -> known.put(sketch, sketch));
    sketches =
        drawing.sketches().stream()
            .distinct()
            .map(sketch -> known.getOrDefault(sketch, sketch))
            .toList();
    Set<Sketch> kept = Collections.newSetFromMap(new IdentityHashMap<>());
    kept.addAll(sketches);
    parts().stream().filter(part -> !kept.contains(part.sketch())).forEach(this::removeChild);
    refreshChildren();
  }

  List<SketchPart> parts() {
    List<?> parts = getChildren();
    return parts.stream().map(SketchPart.class::cast).toList();
  }

  @Override
  protected IFigure createFigure() {
    Figure sheet =
        new Figure() {
          @Override
          protected void paintFigure(Graphics graphics) {
            super.paintFigure(graphics);
            paper.get().ifPresent(image -> graphics.drawImage(image, 0, 0));
          }
        };
    sheet.setOpaque(true);
    sheet.setBackgroundColor(Palette.PAPER);
    // It fills the canvas and never scrolls: the lens pans.
    sheet.setPreferredSize(1, 1);
    return sheet;
  }

  @Override
  protected List<Sketch> getModelChildren() {
    return sketches;
  }

  @Override
  protected EditPart createChild(Object sketch) {
    return new SketchPart((Sketch) sketch, lens);
  }

  @Override
  protected void createEditPolicies() {
    // As in SketchPart.
  }
}
