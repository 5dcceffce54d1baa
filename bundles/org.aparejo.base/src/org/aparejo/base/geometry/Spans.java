package org.aparejo.base.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** Any number of spans of one line, merged where they touch. */
public final class Spans {
  public static final Spans NONE = new Spans(List.of());

  private final List<Span> parts;

  private Spans(List<Span> parts) {
    this.parts = parts;
  }

  public static Spans of(Collection<Span> spans) {
    List<Span> sorted = new ArrayList<>(spans);
    sorted.removeIf(span -> span.length() <= Tolerance.ROUNDING);
    sorted.sort(Comparator.comparingDouble(Span::start));
    List<Span> merged = new ArrayList<>();
    for (Span span : sorted) {
      int last = merged.size() - 1;
      if (last >= 0 && span.start() <= merged.get(last).end() + Tolerance.SNAP_M) {
        Span before = merged.get(last);
        merged.set(last, new Span(before.start(), Math.max(before.end(), span.end())));
      } else {
        merged.add(span);
      }
    }
    return new Spans(List.copyOf(merged));
  }

  /** In order, and apart. */
  public List<Span> parts() {
    return parts;
  }

  public double lengthWithin(Span span) {
    double length = 0;
    for (Span part : parts) {
      length += part.intersection(span).length();
    }
    return length;
  }

  /** The parts of the span that are left uncovered, in order, but for slivers. */
  public List<Span> gapsWithin(Span span) {
    List<Span> gaps = new ArrayList<>();
    double reached = span.start();
    for (Span part : parts) {
      double next = Math.min(part.start(), span.end());
      if (next - reached > Tolerance.SNAP_M) {
        gaps.add(new Span(reached, next));
      }
      reached = Math.max(reached, part.end());
    }
    if (span.end() - reached > Tolerance.SNAP_M) {
      gaps.add(new Span(reached, span.end()));
    }
    return gaps;
  }

  public boolean covers(Span span) {
    return gapsWithin(span).isEmpty();
  }

  public boolean coversHalfOf(Span span) {
    return Tolerance.atLeast(lengthWithin(span), span.length() / 2);
  }
}
