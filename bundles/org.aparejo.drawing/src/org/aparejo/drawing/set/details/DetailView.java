package org.aparejo.drawing.set.details;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.works.Detail;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.paper.Panel;
import org.aparejo.drawing.set.MarkRuns;
import org.aparejo.drawing.set.WorkRegister;

/** Turns a kind's detail into shapes, and numbers its keys. */
final class DetailView {
  /** No side of a detail is longer on paper, so that it leaves room for others. */
  private static final double LARGEST_MM = 145;

  private static final double ARROW_MM = 1.6;

  private final List<Shape> shapes = new ArrayList<>();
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
    List<Detail.Key> keys = keys(detail);
    List<Integer> scales = view.scales(keys);
    keys.forEach(key -> view.key(key, scales.get(0)));
    List<WorkRegister.Entry> users =
        register.entries().stream().filter(entry -> entry.details().contains(number)).toList();
    if (!users.isEmpty()) {
      view.lines.add(Texts.of("detail.users", MarkRuns.of(users)));
    }
    return new Panel.View(
        Texts.of("detail", number, detail.title()),
        Drawing.of(view.shapes),
        List.copyOf(view.lines),
        scales);
  }

  /** As they are read: from the top down. */
  private static List<Detail.Key> keys(Detail detail) {
    return detail.strokes().stream()
        .filter(Detail.Key.class::isInstance)
        .map(Detail.Key.class::cast)
        .sorted(Comparator.comparingDouble(key -> -key.to().y()))
        .toList();
  }

  private List<Integer> scales(List<Detail.Key> keys) {
    double sideM =
        Stream.concat(
                shapes.stream().flatMap(shape -> shape.points().stream()),
                keys.stream().map(Detail.Key::to))
            .map(point -> Box.around(point, point))
            .reduce(Box::union)
            .map(box -> Math.max(box.width(), box.height()))
            .orElse(0.0);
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
      shapes.add(
          new Shape.Dimension(size.from(), size.to(), new Segment(size.from(), size.to()), true));
    }
  }

  /** Keys with the same words share a number. An arrowhead tells a leader from a bar. */
  private void key(Detail.Key key, int scale) {
    String words = key.words().in(Language.ENGLISH);
    if (!keyed.contains(words)) {
      keyed.add(words);
      lines.add(Texts.of("detail.key", keyed.size(), key.words()));
    }
    Text number = Text.verbatim(Integer.toString(keyed.indexOf(words) + 1));
    Segment leader = new Segment(key.from(), key.to());
    double arrowM = ARROW_MM * scale / 1000;
    shapes.add(Shape.Line.between(Pen.CALLOUT, key.from(), key.to()));
    shapes.add(
        new Shape.Line(
            Pen.CALLOUT,
            List.of(leader.at(arrowM, arrowM / 4), key.from(), leader.at(arrowM, -arrowM / 4))));
    shapes.add(new Shape.Symbol(Pen.CALLOUT, Shape.Sign.KEY, key.to(), number, 0));
  }
}
