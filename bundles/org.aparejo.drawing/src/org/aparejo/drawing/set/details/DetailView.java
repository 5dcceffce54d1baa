package org.aparejo.drawing.set.details;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.works.Detail;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.paper.Panel;
import org.aparejo.drawing.set.WorkRegister;

/** Turns a kind's detail into shapes, and numbers its keys. */
final class DetailView {
  private static final double LARGEST_MM = 145;

  private final List<Shape> shapes = new ArrayList<>();

  /** Painted last, so that no later stroke covers them. */
  private final List<Shape> annotations = new ArrayList<>();

  private final List<String> keyed = new ArrayList<>();
  private final List<Text> lines = new ArrayList<>();

  private DetailView() {}

  static List<Panel> all(WorkRegister register) {
    return IntStream.rangeClosed(1, register.details().size())
        .mapToObj(number -> of(register, number))
        .toList();
  }

  private static Panel of(WorkRegister register, int number) {
    Detail detail = register.details().get(number - 1);
    DetailView view = new DetailView();
    detail.strokes().forEach(view::add);
    view.shapes.addAll(view.annotations);
    List<WorkRegister.Entry> users =
        register.entries().stream().filter(entry -> entry.details().contains(number)).toList();
    if (!users.isEmpty()) {
      view.lines.add(Texts.of("detail.users", MarkRuns.of(users)));
    }
    Drawing drawing = Drawing.of(view.shapes);
    return new Panel.View(
        Texts.of("detail", number, detail.title()),
        drawing,
        List.copyOf(view.lines),
        scales(drawing));
  }

  /** Those at which it leaves room for others on its sheet. */
  private static List<Integer> scales(Drawing drawing) {
    double sideM = drawing.box().map(box -> Math.max(box.width(), box.height())).orElse(0.0);
    List<Integer> scales =
        Panel.View.DETAIL.stream().filter(scale -> 1000 * sideM / scale <= LARGEST_MM).toList();
    return scales.isEmpty() ? List.of(Collections.max(Panel.View.DETAIL)) : scales;
  }

  private void add(Detail.Stroke stroke) {
    if (stroke instanceof Detail.Area area) {
      shapes.add(new Shape.Area(InkPens.of(area.ink()), area.corners()));
    } else if (stroke instanceof Detail.Line line) {
      shapes.add(new Shape.Line(InkPens.of(line.ink()), line.points()));
    } else if (stroke instanceof Detail.Dimension size) {
      dimension(size.from(), size.to());
    } else if (stroke instanceof Detail.Key key) {
      key(key);
    }
  }

  private void dimension(Point from, Point to) {
    if (from.distance(to) > Tolerance.ROUNDING) {
      annotations.add(new Shape.Dimension(from, to, new Segment(from, to), true));
    }
  }

  /** Keys with the same words share a number. */
  private void key(Detail.Key key) {
    String words = key.words().in(Language.ENGLISH);
    if (!keyed.contains(words)) {
      keyed.add(words);
      lines.add(Texts.of("detail.key", keyed.size(), key.words()));
    }
    Text number = Text.verbatim(Integer.toString(keyed.indexOf(words) + 1));
    annotations.add(Shape.Line.between(Pen.DIMENSION, key.from(), key.to()));
    annotations.add(new Shape.Symbol(Pen.CALLOUT, Shape.Sign.KEY, key.to(), number, 0));
  }
}
