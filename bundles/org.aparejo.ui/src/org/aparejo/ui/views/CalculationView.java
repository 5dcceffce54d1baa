package org.aparejo.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.MethodInfo;
import org.aparejo.editing.Remedies;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.design.Sizes;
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
  private Composite fixes;
  private List<Object> shown = List.of();

  @Override
  protected void createContents(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    fixes = Widgets.grid(parent, 3, 6, false);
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
    Widgets.clear(fixes);
    finding.ifPresent(this::offer);
    Widgets.show(fixes, fixes.getChildren().length > 0);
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

  private void offer(Finding finding) {
    for (Fix fix : finding.fixes()) {
      offer(
          Words.of(Remedies.label(fix)),
          house -> {
            if (fix.isSizing()) {
              Sizes.apply(house, resizing -> resizing.of(finding));
            } else {
              house.applyAndSelect(Remedies.apply(house.house(), house.scheme(), fix));
            }
          });
    }
    if (finding.fixes().stream().anyMatch(Fix::isSizing)) {
      offer(Words.of("sizes.house"), Sizes::wholeHouse);
    }
  }

  private void offer(String label, Consumer<HouseSession> action) {
    // Later, since applying it disposes of the button.
    Widgets.button(
        fixes, label, Widgets.deferred(prose.control(), 0, () -> session().ifPresent(action)));
  }

  private void write(Finding finding) {
    prose.bold(
        (Words.of(finding.rule().title()) + " " + Words.of(finding.place())).strip() + "   ", null);
    prose.bold(Palette.label(finding.verdict()) + "   ", Palette.colour(finding.verdict()));
    prose.faintLine(Words.of(finding.rule().clause()));
    prose.line(Words.of(finding.message()));
    finding.notes().forEach(note -> prose.line(Words.of(note)));
    prose.list(Words.of("calculation.remedies"), finding.remedies());
    if (!finding.steps().isEmpty()) {
      prose.bold("\n" + Words.of("calculation.steps") + "\n", null);
    }
    prose.steps(finding.steps());
  }
}
