package org.aparejo.ui.design;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Plot;
import org.aparejo.editing.Parts;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.session.HouseSession;
import org.aparejo.ui.views.HouseView;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The diagram of the chosen finding, or of the pier that is in hand. */
@NonNullByDefault({})
public final class DiagramView extends HouseView {
  public static final String ID = "org.aparejo.ui.diagram";

  private static final int MARGIN = 6;

  private Label title;
  private Canvas canvas;
  private Latest latest;
  private Optional<Finding> shown = Optional.empty();
  private Optional<Plot> plot = Optional.empty();

  /** The chosen finding if it has a diagram; else one of the same pier, or of a selected wall. */
  public static Optional<Finding> drawable(HouseSession session) {
    Optional<Finding> chosen = session.finding();
    Set<String> selected =
        session.selection().stream().map(Parts::nameOf).collect(Collectors.toSet());
    return chosen
        .filter(Finding::hasPlot)
        .or(
            () ->
                session.outcome().findings().stream()
                    .filter(Finding::hasPlot)
                    .filter(
                        each ->
                            chosen.isPresent()
                                ? each.subject().isPresent()
                                    && each.place().equals(chosen.get().place())
                                : !Collections.disjoint(selected, each.elements()))
                    .findFirst());
  }

  @Override
  protected void createContents(Composite parent) {
    Composite body = Widgets.grid(parent, 1, MARGIN, true);
    body.setLayoutData(null);
    title = Widgets.paragraph(body, Words.of("diagram.none"));
    canvas = new Canvas(body, SWT.DOUBLE_BUFFERED);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    latest = new Latest(canvas);
    canvas.addPaintListener(
        event -> plot.ifPresent(each -> new Chart(each).paint(event.gc, canvas.getClientArea())));
  }

  @Override
  protected void refresh(Set<Aspect> changed) {
    Optional<Finding> next = session().flatMap(DiagramView::drawable);
    if (!next.equals(shown)) {
      shown = next;
      plot = Optional.empty();
      latest.ask(
          () -> next.flatMap(Finding::plot),
          drawn -> {
            plot = drawn;
            canvas.redraw();
          });
      title.setText(
          Widgets.literal(
              next.map(
                      finding ->
                          Palette.sign(finding.verdict())
                              + " "
                              + Words.of(finding.place())
                              + ": "
                              + Words.of(finding.rule().title()))
                  .orElse(Words.of("diagram.none"))));
      title.requestLayout();
      canvas.redraw();
    }
  }

  @Override
  public void setFocus() {
    canvas.setFocus();
  }
}
