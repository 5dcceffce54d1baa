package org.aparejo.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.FindingPart;
import org.aparejo.core.finding.MethodInfo;
import org.aparejo.core.finding.Reading;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Words;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The chosen finding in full, with its steps as one would write them by hand. */
@NonNullByDefault({})
public final class CalculationView extends HouseView {
  public static final String ID = "org.aparejo.ui.calculation";

  private Prose prose;
  private List<Object> shown = List.of();

  @Override
  protected void createContents(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    prose = new Prose(parent);
    // Behind another view it writes nothing, and so catches up when it comes to the front.
    prose.control().addListener(SWT.Paint, event -> refresh(Set.of()));
  }

  @Override
  protected void refresh(Set<Aspect> changed) {
    Optional<Finding> finding = session().flatMap(HouseSession::finding);
    List<MethodInfo> methods = outcome().evaluation().map(Evaluation::methods).orElse(List.of());
    List<Object> wanted = List.of(finding, methods, language());
    if (shown.equals(wanted) || !prose.control().isVisible()) {
      return;
    }
    shown = wanted;
    prose.restart(language());
    finding.ifPresentOrElse(this::write, () -> prose.faintLine(Words.of("calculation.none")));
    prose.list(
        Words.of("calculation.notices"),
        methods.stream().flatMap(method -> method.notices().stream()).distinct().toList());
  }

  @Override
  public void setFocus() {
    prose.control().setFocus();
  }

  private void write(Finding finding) {
    prose.bold(Words.of(Words.title(finding)) + "   ", null);
    prose.bold(Palette.label(finding.verdict()) + "   ", Palette.colour(finding.verdict()));
    prose.faintLine(Words.of(finding.rule().clause()));
    List<FindingPart> parts = finding.parts();
    if (parts.size() > 1) {
      parts.forEach(
          part ->
              prose.line(Texts.text("bullet", DefectWords.of(finding, part, Integer.MAX_VALUE))));
    } else {
      prose.line(finding.message());
    }
    finding.notes().forEach(prose::line);
    prose.list(Words.of("calculation.remedies"), finding.remedies());
    prose.list(
        Words.of("calculation.readings"), finding.readings().stream().map(this::standing).toList());
    prose.list(Words.of("calculation.onWord"), finding.onWord());
    if (!finding.steps().isEmpty()) {
      prose.bold("\n" + Words.of("calculation.steps") + "\n", null);
    }
    prose.steps(finding.steps());
  }

  private Text standing(Reading reading) {
    boolean accepted = session().orElseThrow().house().getAcceptedReadings().contains(reading.id());
    return Words.text(
        reading.lenient() ? "reading.lenient." + accepted : "reading.safest", Words.told(reading));
  }
}
