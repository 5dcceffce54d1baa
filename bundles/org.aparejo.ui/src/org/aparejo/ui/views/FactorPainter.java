package org.aparejo.ui.views;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.text.Language;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.summary.FactorTable;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Words;
import org.eclipse.swt.graphics.GC;

/** Paints the factors in which the methods' wall areas differ at one place. */
record FactorPainter(FactorTable table) {
  /** That of the chosen finding, or else of the weakest. Empty where only one method ran. */
  static Optional<FactorPainter> of(List<Finding> findings, Optional<Finding> chosen) {
    List<FactorTable> tables = FactorTable.of(findings);
    return tables.stream()
        .filter(each -> chosen.filter(each.findings()::contains).isPresent())
        .findFirst()
        .or(
            () ->
                tables.stream()
                    .min(
                        Comparator.comparingDouble(
                            each -> each.findings().get(0).comparison().orElseThrow().ratio())))
        .map(FactorPainter::new);
  }

  /** Returns where it ends. */
  int paint(GC gc, int left, int top, int right, Language language) {
    int line = gc.getFontMetrics().getHeight();
    int width = (right - left - gc.stringExtent("PAMmin").x) / table.findings().size();
    List<List<String>> ids =
        table.findings().stream()
            .map(finding -> List.of((finding.method() + "-").split("-", -1)))
            .toList();
    gc.setForeground(Palette.colour(Verdict.NOT_APPLICABLE));
    row(gc, "", ids.stream().map(parts -> parts.get(0)).toList(), left, top, right, width);
    row(
        gc,
        Words.of(table.place()),
        ids.stream().map(parts -> parts.get(1)).toList(),
        left,
        top + line,
        right,
        width);
    gc.setForeground(Palette.INK);
    int y = top + 2 * line;
    for (FactorTable.Row row : table.rows()) {
      if (row.differs()) {
        row(
            gc,
            row.step().symbol(),
            row.values().stream()
                .map(value -> value.map(quantity -> quantity.fixed(2).in(language)).orElse("–"))
                .toList(),
            left,
            y,
            right,
            width);
        y += line;
      }
    }
    return y + line / 2;
  }

  private static void row(
      GC gc, String head, List<String> cells, int left, int y, int right, int width) {
    gc.drawString(head, left, y, true);
    for (int i = 0; i < cells.size(); i++) {
      gc.drawString(
          cells.get(i),
          right - (cells.size() - 1 - i) * width - gc.stringExtent(cells.get(i)).x,
          y,
          true);
    }
  }
}
