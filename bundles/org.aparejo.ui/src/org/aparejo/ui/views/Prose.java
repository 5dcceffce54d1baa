package org.aparejo.ui.views;

import java.util.List;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Step;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Read-only text in a few styles, such as a calculation. */
public final class Prose {
  private static final Color FAINT = new Color(95, 95, 95);

  private final StyledText text;
  private Language language = Language.ofSystem();

  public Prose(Composite parent) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(text);
    text.setMargins(8, 6, 8, 6);
    text.setCaret(null);
  }

  public Control control() {
    return text;
  }

  public void clear() {
    text.setText("");
  }

  /** Empties it, and writes texts in these units from now on. */
  public void restart(Language reader) {
    language = reader;
    clear();
  }

  public void line(Text words) {
    line(words.in(language));
  }

  public void line(String words) {
    text.append(words + "\n");
  }

  public void faintLine(String words) {
    append(words + "\n", FAINT, SWT.NORMAL);
  }

  public void bold(String words, @Nullable Color colour) {
    append(words, colour, SWT.BOLD);
  }

  /** Under its heading; nothing for an empty list. */
  public void list(String heading, List<? extends Text> items) {
    if (!items.isEmpty()) {
      bold((text.getCharCount() > 0 ? "\n" : "") + heading + "\n", null);
      items.forEach(item -> line("• " + item.in(language)));
    }
  }

  public void steps(List<Step> steps) {
    for (Step step : steps) {
      text.append(step.equation().in(language) + "     ");
      faintLine(step.meaning().in(language) + "; " + step.source().in(language));
    }
  }

  private void append(String words, @Nullable Color colour, int fontStyle) {
    int start = text.getCharCount();
    text.append(words);
    text.setStyleRange(new StyleRange(start, words.length(), colour, null, fontStyle));
  }

  public void showEnd() {
    text.setTopIndex(text.getLineCount() - 1);
  }
}
