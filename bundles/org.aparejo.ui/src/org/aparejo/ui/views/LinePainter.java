package org.aparejo.ui.views;

import java.util.Optional;
import org.aparejo.base.text.Language;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.summary.DefectList;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Words;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.TextLayout;

/** Paints the lines of the list of findings. */
record LinePainter(GC gc, int width, Language language) {
  /** The width of the column of signs and numbers. */
  static final int SIGNS = 30;

  /** The width of the end of a line, where a click folds it. */
  static final int FOLDER = 44;

  /** What a scroll bar may cover. */
  private static final int SCROLLER = 6;

  private static final int PADDING = 2;
  private static final Color CHOSEN = new Color(214, 230, 252);
  private static final Color HEADING = new Color(243, 243, 243);

  static int height(FindingLine line, int fontHeight) {
    return (line.kind() == FindingLine.Kind.DEFECT ? 2 : 1) * fontHeight + 2 * PADDING;
  }

  void paint(FindingLine line, int top, int height, boolean chosen) {
    gc.setBackground(chosen ? CHOSEN : line.folds() ? HEADING : Palette.PAPER);
    gc.fillRectangle(0, top, width, height);
    if (chosen) {
      gc.setBackground(Palette.ACCENT);
      gc.fillRectangle(0, top, 3, height);
    }
    String end = end(line);
    int endWidth = gc.stringExtent(end).x + SCROLLER;
    gc.setForeground(line.folds() ? Palette.INK : Palette.colour(line.verdict()));
    gc.drawString(end, width - endWidth, top + PADDING, true);
    gc.setForeground(line.kind() == FindingLine.Kind.FILTER ? Palette.ACCENT : Palette.INK);
    write(line, top + PADDING, width - SIGNS - endWidth - PADDING);
    paintSign(line, top, chosen);
  }

  /** How many a folded line holds, or by how much a passing one is met. */
  private String end(FindingLine line) {
    if (line.folds()) {
      return line.open()
          ? "▾"
          : (line.kind() == FindingLine.Kind.RULE ? line.rows().size() : "") + " ▸";
    }
    return line.verdict() == Verdict.PASS
        ? line.rows().get(0).part().comparison().map(each -> Words.of(each.ratioText())).orElse("")
        : "";
  }

  private void paintSign(FindingLine line, int top, boolean chosen) {
    boolean isDefect = line.kind() == FindingLine.Kind.DEFECT;
    Optional<DefectList.Mark> mark = isDefect ? line.rows().get(0).mark() : Optional.empty();
    if (mark.isPresent()) {
      Font usual = gc.getFont();
      SWTGraphics graphics = new SWTGraphics(gc);
      int y = top + PADDING + DefectSign.RADIUS;
      DefectSign.paint(graphics, SIGNS / 2 + 1, y, mark.get().number(), line.verdict(), chosen);
      graphics.dispose();
      gc.setFont(usual);
    } else if (line.kind() != FindingLine.Kind.FILTER) {
      String sign = isDefect ? "•" : Palette.sign(line.verdict());
      gc.setForeground(Palette.colour(line.verdict()));
      gc.drawString(sign, (SIGNS - gc.stringExtent(sign).x) / 2 + 1, top + PADDING, true);
    }
  }

  /** Cut short where it does not fit; the pane under the list has all of it. */
  private void write(FindingLine line, int top, int room) {
    int most = line.kind() == FindingLine.Kind.DEFECT ? 2 : 1;
    String words = line.words().in(language);
    TextLayout layout = new TextLayout(gc.getDevice());
    layout.setFont(
        line.folds()
            ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT)
            : gc.getFont());
    layout.setWidth(Math.max(1, room));
    layout.setText(words);
    while (layout.getLineCount() > most && words.length() > 1) {
      words = words.substring(0, Math.min(words.length(), layout.getLineOffsets()[most]) - 1);
      layout.setText(words.stripTrailing() + "…");
    }
    layout.draw(gc, SIGNS, top);
    layout.dispose();
  }
}
