package org.aparejo.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.MethodInfo;
import org.aparejo.core.finding.Reading;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Words;
import org.aparejo.ui.fixes.FixBar;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;

/** The chosen finding in full, with its steps as one would write them by hand. */
@NonNullByDefault({})
public final class CalculationView extends HouseView {
  public static final String ID = "org.aparejo.ui.calculation";

  private Prose prose;
  private FixBar fixes;
  private List<Object> shown = List.of();

  @Override
  protected void createContents(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    fixes = new FixBar(parent);
    prose = new Prose(parent);
  }

  @Override
  protected void refresh(Set<Aspect> changed) {
    Optional<Finding> finding = session().flatMap(HouseSession::finding);
    List<MethodInfo> methods = outcome().evaluation().map(Evaluation::methods).orElse(List.of());
    if (shown.equals(List.of(finding, methods))) {
      return;
    }
    shown = List.of(finding, methods);
    finding.ifPresentOrElse(chosen -> fixes.show(session().orElseThrow(), chosen), fixes::clear);
    prose.clear();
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
    prose.line(Words.of(finding.message()));
    finding.notes().forEach(note -> prose.line(Words.of(note)));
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
