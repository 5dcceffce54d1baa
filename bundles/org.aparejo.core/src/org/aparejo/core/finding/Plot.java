package org.aparejo.core.finding;

import java.util.List;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Text;

/** A diagram as data. The axes' titles carry their units. */
public record Plot(Text xTitle, Text yTitle, List<Series> series) {
  /** How a series is drawn. */
  public enum Style {
    LINE,
    DASHED,
    MARKS
  }

  /** One curve, or one set of marks. */
  public record Series(Text name, Style style, List<Point> points) {}
}
