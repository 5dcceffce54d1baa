package org.aparejo.ui.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.cost.Bill;
import org.aparejo.drawing.Massing;
import org.aparejo.drawing.Prism;
import org.aparejo.editing.Parts;
import org.aparejo.model.validation.Places;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.pages.Page;
import org.aparejo.ui.plan.space.SpaceCanvas;
import org.aparejo.ui.plan.space.Texts;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.session.HouseSession;
import org.aparejo.ui.session.Outcome;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The house in three dimensions, with the scheme's works and the selection. */
public final class SpacePage implements Page {
  private final HouseSession session;
  private final Combo storeys;
  private final Button roof;
  private final SpaceCanvas canvas;

  public SpacePage(Composite parent, HouseSession session) {
    this.session = session;
    Composite column = Widgets.grid(parent, 1, 0, true);
    Composite bar = Widgets.grid(column, 4, 6, false);
    canvas = new SpaceCanvas(column, this::prisms, this::pick);
    storeys = Widgets.choice(bar, List.of(Texts.of("storeys.all")), index -> canvas.outdate());
    roof = Widgets.check(bar, Texts.of("roof"), false);
    roof.addListener(SWT.Selection, event -> canvas.outdate());
    Widgets.button(bar, Texts.of("fit"), canvas::fit);
    Widgets.paragraph(bar, Texts.of("hint"));
  }

  @Override
  public Control focusControl() {
    return canvas.control();
  }

  @Override
  public void refresh(Set<Aspect> changed) {
    List<String> choices = new ArrayList<>(List.of(Texts.of("storeys.all")));
    List<PlanStorey> all = session.draft().storeys();
    all.stream()
        .limit(Math.max(0, all.size() - 1))
        .forEach(storey -> choices.add(Texts.of("storeys.upTo", storey.id())));
    int chosen = storeys.getSelectionIndex();
    Widgets.fill(storeys, choices, chosen < choices.size() ? chosen : 0);
    // While the house is being checked the last picture stays, or its works would blink.
    if (session.outcome() != Outcome.CHECKING
        && (changed.contains(Aspect.FINDINGS) || changed.contains(Aspect.SHEET))) {
      canvas.outdate();
    }
    canvas.highlight(session.selection().stream().map(Parts::nameOf).collect(Collectors.toSet()));
  }

  private List<Prism> prisms() {
    int upTo = storeys.getSelectionIndex();
    return Massing.of(
        session.draft(),
        session.outcome().bill().map(Bill::works).orElse(List.of()),
        session.colouring(),
        upTo > 0 ? upTo : Integer.MAX_VALUE,
        roof.getSelection());
  }

  private void pick(Optional<String> id) {
    session.select(id.flatMap(each -> Places.find(session.house(), each)).stream().toList());
  }
}
