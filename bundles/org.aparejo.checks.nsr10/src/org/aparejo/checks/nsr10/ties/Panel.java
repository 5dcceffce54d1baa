package org.aparejo.checks.nsr10.ties;

import java.util.List;
import java.util.stream.IntStream;
import org.aparejo.base.text.Text;
import org.aparejo.checks.nsr10.common.Texts;

/** The masonry between two tie columns. */
public record Panel(TieColumn first, TieColumn second) {
  public static List<Panel> between(List<TieColumn> columns) {
    return IntStream.range(1, columns.size())
        .mapToObj(i -> new Panel(columns.get(i - 1), columns.get(i)))
        .toList();
  }

  /** lc, on centres. */
  public double lengthM() {
    return second.positionM() - first.positionM();
  }

  public Text name(Text pier) {
    return Texts.of("place.panel", pier, first.tie().element(), second.tie().element());
  }
}
