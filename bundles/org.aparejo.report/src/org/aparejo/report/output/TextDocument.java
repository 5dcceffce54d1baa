package org.aparejo.report.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Plot;
import org.aparejo.core.finding.Step;
import org.aparejo.core.report.Document;

/** Lays a document out in fixed-width text. */
public final class TextDocument implements Document {
  private static final int WIDTH = 100;

  private final Language language;
  private final Consumer<Plot> plots;
  private final StringBuilder text = new StringBuilder();

  public TextDocument(Language language) {
    this(language, plot -> {});
  }

  /** Hands its plots on, to someone who can show them. */
  public TextDocument(Language language, Consumer<Plot> plots) {
    this.language = language;
    this.plots = plots;
  }

  @Override
  public void plot(Plot plot) {
    plots.accept(plot);
  }

  @Override
  public void heading(Text title) {
    String line = title.onOneLine(language);
    text.append('\n')
        .append(line)
        .append('\n')
        .append("-".repeat(Math.min(line.length(), WIDTH)))
        .append('\n');
  }

  @Override
  public void paragraph(Text paragraph) {
    wrap(paragraph, "", "");
  }

  @Override
  public void steps(List<Step> steps) {
    steps.forEach(step -> wrap(LateralTables.line(step), "", "    "));
  }

  @Override
  public void entry(Text title, List<Text> lines) {
    wrap(title, "", "      ");
    lines.forEach(line -> wrap(line, "    ", "      "));
  }

  @Override
  public void table(List<TableColumn> columns, List<List<Text>> rows) {
    List<List<String>> cells = new ArrayList<>();
    cells.add(columns.stream().map(column -> column.title().onOneLine(language)).toList());
    rows.forEach(row -> cells.add(row.stream().map(cell -> cell.onOneLine(language)).toList()));
    int[] widths = new int[columns.size()];
    Arrays.setAll(widths, i -> cells.stream().mapToInt(row -> row.get(i).length()).max().orElse(0));
    for (List<String> row : cells) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - row.get(i).length());
        line.append(columns.get(i).numeric() ? padding + row.get(i) : row.get(i) + padding)
            .append("   ");
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private void wrap(Text paragraph, String firstIndent, String indent) {
    wrapped(firstIndent + paragraph.onOneLine(language), WIDTH, indent)
        .forEach(line -> text.append(line).append('\n'));
  }

  /** Cut at spaces into lines of at most this width, where the words allow it. */
  public static List<String> wrapped(String words, int width, String indent) {
    List<String> lines = new ArrayList<>();
    String rest = words;
    while (rest.length() > width) {
      int space = rest.lastIndexOf(' ', width);
      int cut = space > indent.length() ? space : rest.indexOf(' ', width);
      if (cut < 0) {
        break;
      }
      lines.add(rest.substring(0, cut).stripTrailing());
      rest = indent + rest.substring(cut).stripLeading();
    }
    lines.add(rest);
    return lines;
  }
}
