package com.example.teaching;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Numbers;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Step;
import org.aparejo.ui.extension.EvaluationView;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** The factors of the first required wall area, each as a bar against the mark of 1. */
public final class FactorsView extends EvaluationView {
  private static final Set<String> FACTORS = Set.of("N", "Sa", "CB", "CQ", "CR", "CP", "CW");
  private static final int LEFT = 80;
  private static final int PIXELS_FOR_ONE = 60;

  private Canvas canvas;
  private List<Step> factors = List.of();

  @Override
  protected void createContents(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.addPaintListener(event -> paint(event.gc));
  }

  @Override
  protected void show(Optional<Evaluation> evaluation) {
    factors =
        evaluation.stream()
            .flatMap(each -> each.findings().stream())
            .filter(finding -> finding.rule().id().equals("wall-area"))
            .limit(1)
            .flatMap(finding -> finding.steps().stream())
            .filter(step -> FACTORS.contains(step.symbol()))
            .toList();
    canvas.redraw();
  }

  private void paint(GC gc) {
    int row = gc.getFontMetrics().getHeight() + 4;
    gc.setBackground(canvas.getDisplay().getSystemColor(SWT.COLOR_DARK_CYAN));
    for (int i = 0; i < factors.size(); i++) {
      Step factor = factors.get(i);
      gc.drawString(
          factor.symbol() + " " + Numbers.fixed(factor.value(), 2).in(Language.ofSystem()),
          6,
          i * row + 2,
          true);
      gc.fillRectangle(LEFT, i * row + 4, (int) (factor.value() * PIXELS_FOR_ONE), row - 8);
    }
    gc.drawLine(LEFT + PIXELS_FOR_ONE, 0, LEFT + PIXELS_FOR_ONE, factors.size() * row);
  }
}
