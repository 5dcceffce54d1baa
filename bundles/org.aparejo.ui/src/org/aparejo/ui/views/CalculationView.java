package org.aparejo.ui.views;

import java.util.List;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.MethodInfo;
import org.aparejo.core.finding.Step;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Words;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;

/** The chosen finding in full, with its steps as one would write them by hand. */
@NonNullByDefault({})
public final class CalculationView extends HouseView {
  public static final String ID = "org.aparejo.ui.calculation";

  private static final Color FAINT = new Color(95, 95, 95);

  private StyledText text;

  @Override
  void createContents(Composite parent) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setMargins(8, 6, 8, 6);
    text.setCaret(null);
  }

  @Override
  void refresh() {
    text.setText("");
    session()
        .flatMap(HouseSession::finding)
        .ifPresentOrElse(
            this::write, () -> append(Words.of("calculation.none") + "\n", FAINT, SWT.NORMAL));
    List<MethodInfo> methods =
        session().flatMap(HouseSession::evaluation).map(Evaluation::methods).orElse(List.of());
    list(
        "calculation.notices",
        methods.stream()
            .flatMap(method -> method.notices().stream())
            .map(Words::of)
            .distinct()
            .toList());
  }

  @Override
  public void setFocus() {
    text.setFocus();
  }

  private void write(Finding finding) {
    append(
        (Words.of(finding.rule().title()) + " " + Words.of(finding.place())).strip() + "   ",
        null,
        SWT.BOLD);
    append(Palette.label(finding.verdict()) + "   ", Palette.colour(finding.verdict()), SWT.BOLD);
    append(Words.of(finding.rule().clause()) + "\n", FAINT, SWT.NORMAL);
    text.append(Words.of(finding.message()) + "\n");
    finding.notes().forEach(note -> text.append(Words.of(note) + "\n"));
    list("calculation.remedies", finding.remedies().stream().map(Words::of).toList());
    if (!finding.steps().isEmpty()) {
      append("\n" + Words.of("calculation.steps") + "\n", null, SWT.BOLD);
    }
    for (Step step : finding.steps()) {
      text.append(Words.of(step.equation()) + "     ");
      append(Words.of(step.meaning()) + "; " + Words.of(step.source()) + "\n", FAINT, SWT.NORMAL);
    }
  }

  private void list(String key, List<String> lines) {
    if (!lines.isEmpty()) {
      append("\n" + Words.of(key) + "\n", null, SWT.BOLD);
      lines.forEach(line -> text.append("• " + line + "\n"));
    }
  }

  private void append(String words, Color colour, int fontStyle) {
    int start = text.getCharCount();
    text.append(words);
    text.setStyleRange(new StyleRange(start, words.length(), colour, null, fontStyle));
  }
}
