package org.aparejo.ui.plan;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.report.HouseResult;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.PlanDrawing;
import org.aparejo.ui.Words;
import org.aparejo.ui.session.HouseInput;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.gef.DefaultEditDomain;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;

/** Shows a house one storey at a time, as found or with a scheme. */
@NonNullByDefault({})
public final class PlanEditor extends EditorPart {
  private final Runnable refresher = this::refresh;
  private final StackLayout pages = new StackLayout();
  private HouseSession session;
  private PlanViewer viewer;
  private Text problems;
  private Combo storeys;
  private Combo schemes;
  private Plan plan;

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    setPartName(input.getName());
    session = new HouseSession(((HouseInput) input).file());
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    createBar(parent);
    Composite stack = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(stack);
    stack.setLayout(pages);
    problems = new Text(stack, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    viewer = new PlanViewer(stack);
    new DefaultEditDomain(this).addViewer(viewer);
    getSite().setSelectionProvider(viewer);
    viewer.show(Drawing.EMPTY);
    session.addListener(refresher);
    refresh();
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type == HouseSession.class) {
      return type.cast(session);
    }
    return type == PlanViewer.class ? type.cast(viewer) : super.getAdapter(type);
  }

  @Override
  public void setFocus() {
    pages.topControl.setFocus();
  }

  @Override
  public void dispose() {
    session.removeListener(refresher);
    super.dispose();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // Never dirty: the editor is read-only.
  }

  @Override
  public void doSaveAs() {
    // Not allowed.
  }

  private void createBar(Composite parent) {
    Composite bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(5).margins(6, 4).applyTo(bar);
    new Label(bar, SWT.NONE).setText(Texts.of("storey"));
    storeys = new Combo(bar, SWT.READ_ONLY);
    storeys.addListener(SWT.Selection, event -> draw());
    new Label(bar, SWT.NONE).setText(Texts.of("scheme"));
    schemes = new Combo(bar, SWT.READ_ONLY);
    schemes.addListener(
        SWT.Selection,
        event ->
            session.chooseScheme(
                schemes.getSelectionIndex() > 0
                    ? Optional.of(schemes.getText())
                    : Optional.empty()));
    Button fit = new Button(bar, SWT.PUSH);
    fit.setText(Texts.of("fit"));
    fit.addListener(SWT.Selection, event -> viewer.fit());
  }

  private void refresh() {
    pages.topControl = viewer.getControl();
    if (session.result().isPresent()
        && session.result().get() instanceof HouseResult.Refused refused) {
      List<String> lines =
          refused.problems().stream().map(problem -> Words.of(problem.in(getPartName()))).toList();
      problems.setText(Texts.of("refused") + "\n\n" + String.join("\n", lines));
      pages.topControl = problems;
    }
    problems.getParent().layout();
    session.evaluation().map(Evaluation::plan).filter(next -> next != plan).ifPresent(this::show);
    session.finding().ifPresent(this::point);
  }

  private void show(Plan next) {
    plan = next;
    int storey = Math.max(0, Math.min(storeys.getSelectionIndex(), plan.storeys().size() - 1));
    storeys.setItems(plan.storeys().stream().map(PlanStorey::id).toArray(String[]::new));
    storeys.select(storey);
    schemes.setItems(
        Stream.concat(Stream.of(Texts.of("asFound")), session.schemes().stream())
            .toArray(String[]::new));
    schemes.select(session.scheme().map(session.schemes()::indexOf).orElse(-1) + 1);
    schemes.requestLayout();
    draw();
  }

  private void draw() {
    int storey = storeys.getSelectionIndex();
    viewer.show(storey < 0 ? Drawing.EMPTY : PlanDrawing.of(plan, plan.storeys().get(storey)));
    viewer.selectElements(session.finding().map(Finding::elements).orElse(List.of()));
  }

  /** Shows the finding's elements, on their storey. */
  private void point(Finding finding) {
    for (PlanStorey storey : plan.storeys()) {
      if (finding
          .storey()
          .map(storey.id()::equals)
          .orElseGet(() -> !Collections.disjoint(storey.members().ids(), finding.elements()))) {
        storeys.select(storey.index());
        break;
      }
    }
    draw();
  }
}
