package org.aparejo.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.MethodInfo;
import org.aparejo.core.finding.Step;
import org.aparejo.editing.Remedies;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;

/** The chosen finding in full, with its steps as one would write them by hand. */
@NonNullByDefault({})
public final class CalculationView extends HouseView {
  public static final String ID = "org.aparejo.ui.calculation";

  private static final Color FAINT = new Color(95, 95, 95);

  private StyledText text;
  private Composite fixes;
  private List<Object> shown = List.of();

  @Override
  protected void createContents(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    fixes = Widgets.grid(parent, 3, 6, false);
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(text);
    text.setMargins(8, 6, 8, 6);
    text.setCaret(null);
  }

  @Override
  protected void refresh(Set<Aspect> changed) {
    Optional<Finding> finding = session().flatMap(HouseSession::finding);
    List<MethodInfo> methods = outcome().evaluation().map(Evaluation::methods).orElse(List.of());
    if (shown.equals(List.of(finding, methods))) {
      return;
    }
    shown = List.of(finding, methods);
    offer(finding.map(Finding::fixes).orElse(List.of()));
    text.setText("");
    finding.ifPresentOrElse(
        this::write, () -> append(Words.of("calculation.none") + "\n", FAINT, SWT.NORMAL));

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

  private void offer(List<Fix> applicable) {
    Widgets.clear(fixes);
    for (Fix fix : applicable) {
      // Later, since applying it disposes of the button.
      Runnable apply =
          () ->
              session()
                  .ifPresent(
                      house ->
                          house.applyAndSelect(Remedies.apply(house.house(), house.scheme(), fix)));
      Widgets.button(fixes, Words.of(Remedies.label(fix)), Widgets.deferred(text, 0, apply));
    }
    ((GridData) fixes.getLayoutData()).exclude = applicable.isEmpty();
    fixes.setVisible(!applicable.isEmpty());
    fixes.getParent().layout(true, true);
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
