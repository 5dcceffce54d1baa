package org.aparejo.ui.views;

import java.util.List;
import java.util.Optional;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.FindingPart;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.fixes.FixBar;
import org.aparejo.ui.session.HouseSession;
import org.aparejo.ui.session.Languages;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The chosen defect's cause, the ways to mend it, and the way to its calculation. */
final class DefectPane {
  private static final int LINES = 6;

  private final Composite pane;
  private final Prose prose;
  private final FixBar fixes;

  DefectPane(Composite parent, Control list, Runnable showCalculation) {
    pane = Widgets.grid(parent, 1, 0, false);
    ((GridLayout) pane.getLayout()).verticalSpacing = 0;
    GridDataFactory.fillDefaults().applyTo(new Label(pane, SWT.SEPARATOR | SWT.HORIZONTAL));
    prose = new Prose(pane);
    ((GridData) prose.control().getLayoutData()).heightHint =
        LINES * FigureUtilities.getFontMetrics(pane.getFont()).getHeight();
    fixes = new FixBar(pane, list, Texts.of("calculation"), showCalculation);
    pane.setTabList(new Control[] {fixes.control(), prose.control()});
    Widgets.show(pane, false);
  }

  FixBar fixes() {
    return fixes;
  }

  void hide() {
    fixes.suspend();
    if (pane.getVisible()) {
      Widgets.show(pane, false);
    }
  }

  /** Of one of a finding's defects, or else of them all. */
  void show(HouseSession session, Finding finding, Optional<FindingPart> defect) {
    prose.restart(Languages.of(session));
    prose.bold(Palette.label(finding.verdict()) + "  ", Palette.colour(finding.verdict()));
    prose.bold(Words.of(finding.rule().title()) + "\n", null);
    List<FindingPart> parts = defect.map(List::of).orElseGet(finding::parts);
    parts.forEach(part -> prose.line(DefectWords.of(finding, part, Integer.MAX_VALUE)));
    if (parts.isEmpty()) {
      prose.line(finding.message());
    }
    finding.notes().forEach(prose::line);
    finding.remedies().forEach(remedy -> prose.line(Texts.text("bullet", remedy)));
    prose.faintLine(Words.of(finding.rule().clause()));
    fixes.show(session, finding, defect.orElseGet(() -> FindingPart.whole(finding)));
    if (!pane.getVisible()) {
      Widgets.show(pane, true);
    }
  }
}
