package org.aparejo.drawing.sheets;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Ink;
import org.aparejo.drawing.Dimensions;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;

/** Turns a kind's detail into shapes, and numbers its keys. */
final class DetailView {
  private final List<Shape> shapes = new ArrayList<>();
  private final List<Text> keys = new ArrayList<>();

  private DetailView() {}

  static DrawingSheet.View of(String name, Detail detail) {
    DetailView view = new DetailView();
    detail.strokes().forEach(view::add);
    return new DrawingSheet.View(
        Text.join(" ", List.of(Text.verbatim(name), detail.title())),
        Drawing.of(view.shapes),
        List.copyOf(view.keys));
  }

  private void add(Detail.Stroke stroke) {
    if (stroke instanceof Detail.Area area) {
      shapes.add(new Shape.Area(pen(area.ink()), area.corners()));
    } else if (stroke instanceof Detail.Line line) {
      shapes.add(new Shape.Line(pen(line.ink()), line.points()));
    } else if (stroke instanceof Detail.Dimension dimension) {
      shapes.addAll(Dimensions.ofDetail(dimension.from(), dimension.to()));
    } else if (stroke instanceof Detail.Key key) {
      Text number = Text.verbatim(Integer.toString(keys.size() + 1));
      shapes.add(Shape.Line.between(Pen.DIMENSION, key.from(), key.to()));
      shapes.add(new Shape.Label(Pen.CALLOUT, key.to(), number));
      keys.add(Text.join(". ", List.of(number, key.words())));
    }
  }

  private static Pen pen(Ink ink) {
    return switch (ink) {
      case EXISTING -> Pen.PARTITION;
      case SLAB -> Pen.SLAB;
      case OPENING -> Pen.OPENING;
      case OUTLINE -> Pen.WALL;
      case NEW -> Pen.NEW_WORK;
      case PLASTER -> Pen.NEW_PLASTER;
      case MESH -> Pen.NEW_MESH;
      case CONCRETE -> Pen.NEW_CONCRETE;
      case STEEL -> Pen.STEEL;
      case SOIL -> Pen.GROUND;
      case DEMOLISHED -> Pen.DEMOLITION;
    };
  }
}
