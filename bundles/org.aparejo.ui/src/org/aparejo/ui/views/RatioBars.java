package org.aparejo.ui.views;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Words;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** A bar for each finding of a storey and direction, rule by rule. */
final class RatioBars {
  /** A bar is full at this ratio, so that the mark of 100 % stands inside it. */
  private static final double FULL_RATIO = 1.5;

  private static final int GAP = 8;
  private static final Color TRACK = new Color(228, 228, 228);

  private final List<List<Finding>> rules;

  /** Where each was last painted. */
  private final Map<Finding, Rectangle> painted = new HashMap<>();

  RatioBars(List<Finding> findings) {
    rules =
        List.copyOf(
            findings.stream()
                .filter(finding -> finding.direction().isPresent())
                .collect(
                    Collectors.groupingBy(
                        finding -> List.of(finding.method(), finding.rule().id()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
  }

  Optional<Finding> at(int x, int y) {
    return painted.entrySet().stream()
        .filter(bar -> bar.getValue().contains(x, y))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** That of the next bar, or with a negative step the one before. */
  Optional<Finding> beside(Optional<Finding> chosen, int step) {
    List<Finding> all = rules.stream().flatMap(List::stream).toList();
    return all.stream().skip(Math.max(0, chosen.map(all::indexOf).orElse(-1) + step)).findFirst();
  }

  /** Two to a line where one to a line would not leave room under them. Returns where they end. */
  int paint(GC gc, Rectangle room, Optional<Finding> chosen) {
    int line = gc.getFontMetrics().getHeight() + 1;
    int count = rules.stream().mapToInt(rule -> rule.size() + 1).sum();
    int columns = (count + 2) * line > room.height ? 2 : 1;
    int width = (room.width + GAP) / columns;
    int y = room.y;
    for (List<Finding> rule : rules) {
      gc.setForeground(Palette.colour(Verdict.NOT_APPLICABLE));
      gc.drawString(heading(rule.get(0)), room.x, y, true);
      for (int i = 0; i < rule.size(); i++) {
        y += i % columns == 0 ? line : 0;
        Rectangle cell = new Rectangle(room.x + i % columns * width, y, width - GAP, line);
        painted.put(rule.get(i), cell);
        paintBar(gc, rule.get(i), cell, chosen.equals(Optional.of(rule.get(i))));
      }
      y += line;
    }
    return y + 2;
  }

  private String heading(Finding finding) {
    boolean several =
        rules.stream()
            .map(rule -> rule.get(0))
            .anyMatch(
                other ->
                    other.rule().id().equals(finding.rule().id())
                        && !other.method().equals(finding.method()));
    return rules.size() == 1
        ? Texts.of("verdict.bars", finding.rule().title())
        : Words.of(finding.rule().title()) + (several ? " [" + finding.method() + "]" : "");
  }

  private static void paintBar(GC gc, Finding finding, Rectangle cell, boolean chosen) {
    String place = Words.of(finding.place());
    String figure =
        Palette.sign(finding.verdict())
            + " "
            + finding.comparison().map(each -> Words.of(each.ratioText())).orElse("");
    int left =
        cell.x
            + Math.min(
                cell.width / 2, Math.max(gc.stringExtent("P0 X").x, gc.stringExtent(place).x) + 4);
    int right = cell.x + cell.width;
    int length =
        right - left - Math.max(gc.stringExtent("✓ 000 %").x, gc.stringExtent(figure).x) - 4;
    double full = Math.min(1, finding.comparison().map(Comparison::ratio).orElse(0.0) / FULL_RATIO);
    gc.setForeground(Palette.INK);
    gc.drawString(place, cell.x, cell.y, true);
    gc.setBackground(TRACK);
    gc.fillRectangle(left, cell.y + 4, length, cell.height - 8);
    gc.setBackground(Palette.colour(finding.verdict()));
    gc.fillRectangle(left, cell.y + 4, (int) (length * full), cell.height - 8);
    int enough = left + (int) (length / FULL_RATIO);
    gc.drawLine(enough, cell.y + 1, enough, cell.y + cell.height - 2);
    gc.setForeground(Palette.colour(finding.verdict()));
    gc.drawString(figure, right - gc.stringExtent(figure).x, cell.y, true);
    if (chosen) {
      gc.setForeground(Palette.ACCENT);
      gc.drawRectangle(cell.x - 3, cell.y, cell.width + 5, cell.height - 1);
    }
  }
}
