package org.aparejo.dxf.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.input.BadInputException;

/** Puts the marks of one entity into a block. */
final class Pen {
  private static final int CLOSED = 1;
  private static final int MULTILINE_CLOSED = 2;

  /** MTEXT's codes for fonts, sizes and the like, and TEXT's for underlining. */
  private static final Pattern FORMATTING =
      Pattern.compile("\\\\[ACFHQTWcfp][^;]*;|\\\\[LlOoKk]|%%[uUoO]|[{}]");

  private final Marks marks;
  private final Budget budget;
  private final Frame frame;
  private Marks.Label label;
  private Optional<Corner> first = Optional.empty();
  private Optional<Corner> last = Optional.empty();

  /** A vertex, with the bulge and the width of the span that starts at it. */
  private record Corner(Point at, double bulge, double width) {}

  Pen(Marks marks, Marks.Label label, Frame frame, Budget budget) {
    this.marks = marks;
    this.label = label;
    this.frame = frame;
    this.budget = budget;
  }

  void line(Entity line) throws BadInputException {
    span(line.point(10), line.point(11), 0, 0);
  }

  /** In parts of half a turn at most, since one bulge cannot close. */
  void arc(Point centre, double radius, double fromDegrees, double toDegrees)
      throws BadInputException {
    double sweep = ((toDegrees - fromDegrees) % 360 + 360) % 360;
    sweep = sweep == 0 && toDegrees != fromDegrees ? 360 : sweep;
    Point out = new Point(Math.abs(radius), 0);
    for (double done = 0; done < sweep; done += 180) {
      double part = Math.min(180, sweep - done);
      span(
          centre.plus(out.turned(fromDegrees + done)),
          centre.plus(out.turned(fromDegrees + done + part)),
          Math.tan(Math.toRadians(part / 4)),
          0);
    }
  }

  void lightPolyline(Entity polyline) throws BadInputException {
    double constant = polyline.get(43, 0);
    // By code: x, y, the widths at the start and the end, and the bulge.
    double[] vertex = new double[43];
    boolean started = false;
    for (int i = 0; i <= polyline.size(); i++) {
      if (i == polyline.size() || polyline.code(i) == 10) {
        if (started) {
          corner(
              new Point(vertex[10], vertex[20]),
              vertex[42],
              vertex[40] > 0 ? Math.min(vertex[40], vertex[41]) : constant);
        }
        Arrays.fill(vertex, 0);
        started = true;
      }
      if (i < polyline.size() && polyline.code(i) < vertex.length) {
        vertex[polyline.code(i)] = polyline.value(i);
      }
    }
    close(polyline.hasFlag(CLOSED));
  }

  void corner(Point at, double bulge, double width) throws BadInputException {
    if (last.isPresent()) {
      span(last.get().at(), at, last.get().bulge(), last.get().width());
    }
    last = Optional.of(new Corner(at, bulge, width));
    first = first.or(() -> last);
  }

  void close(boolean closed) throws BadInputException {
    if (closed && first.isPresent()) {
      corner(first.get().at(), 0, 0);
    }
    first = Optional.empty();
    last = Optional.empty();
  }

  /** Each of its lines runs through points that lie along the mitres of its vertices. */
  void multiline(Entity multiline) throws BadInputException {
    label = label.with(Marks.MULTILINE);
    List<List<Point>> lines = new ArrayList<>();
    double[] vertex = new double[24];
    int element = 0;
    for (int i = 0; i < multiline.size(); i++) {
      int code = multiline.code(i);
      if (code < vertex.length) {
        vertex[code] = multiline.value(i);
        element = 0;
      } else if (code == 74 && i + 1 < multiline.size() && multiline.code(i + 1) == 41) {
        if (element == lines.size()) {
          lines.add(new ArrayList<>());
        }
        lines
            .get(element++)
            .add(
                new Point(vertex[11], vertex[21])
                    .plus(new Point(vertex[13], vertex[23]).times(multiline.value(i + 1))));
      }
    }
    for (List<Point> line : lines) {
      for (Point point : line) {
        corner(point, 0, 0);
      }
      close(((int) multiline.get(71, 0) & MULTILINE_CLOSED) != 0);
    }
  }

  void text(Entity text, List<String> words) throws BadInputException {
    budget.spendObject();
    budget.spend(1);
    boolean block = text.type.equals("MTEXT");
    Point along =
        block && text.point(11).distance(new Point(0, 0)) > 0
            ? new Segment(new Point(0, 0), text.point(11)).direction()
            : new Point(1, 0).turned(text.get(50, 0) % 360);
    double height = text.get(40, 1);
    // MTEXT hangs from its top, unless it says otherwise.
    Point start =
        text.point(10).minus(along.left().times(block && text.get(71, 1) <= 3 ? height : 0));
    frame.draw(
        marks,
        label.with(Marks.TEXT),
        start,
        start.plus(along.times(height)),
        words.size(),
        budget);
    words.add(
        FORMATTING
            .matcher(text.text)
            .replaceAll("")
            .replace("\\P", " ")
            .replace("\\~", " ")
            .replaceAll("%%[dD]", "°")
            .replaceAll("%%[cC]", "Ø")
            .replaceAll("%%[pP]", "±"));
    label = label.continued();
  }

  /** An entity that drew nothing still leaves a mark, to be counted by. */
  void finish(int flagIfNothing) throws BadInputException {
    if (label.type() > 0) {
      budget.spend(1);
      marks.add(label.with(flagIfNothing), new Point(0, 0), new Point(0, 0), 0);
      label = label.continued();
    }
  }

  private void span(Point from, Point to, double bulge, double width) throws BadInputException {
    if (!from.equals(to)) {
      budget.spend(1);
      frame.draw(marks, label.wide(width), from, to, bulge, budget);
      label = label.continued();
    }
  }
}
