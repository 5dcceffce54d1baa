package org.aparejo.ui.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aparejo.core.drafts.Draft;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.wallarea.WallAreaMethod;
import org.aparejo.drawing.Colouring;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.PlanDrawing;
import org.aparejo.drawing.Shape;
import org.aparejo.editing.Parts;
import org.aparejo.editing.fields.Names;
import org.aparejo.model.casa.Scheme;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.pages.Page;
import org.aparejo.ui.paint.Lens;
import org.aparejo.ui.paint.Painter;
import org.aparejo.ui.plan.tools.Texts;
import org.aparejo.ui.retrofit.BillTable;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.session.HouseSession;
import org.aparejo.ui.session.Outcome;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The house as found and every scheme side by side, over the bill of the one that is chosen. */
public final class ComparePage implements Page {
  private static final int PLAN_PIXELS = 105;
  private static final int HEAD_PIXELS = 170;
  private static final int LEAST_COLUMN_PIXELS = 118;

  private final HouseSession session;
  private final ScrolledComposite scroller;
  private final Composite body;
  private final Composite grid;
  private final BillTable bill;
  private CompletableFuture<List<Outcome>> latest = new CompletableFuture<>();

  public ComparePage(Composite parent, HouseSession session) {
    this.session = session;
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL);
    body = Widgets.grid(scroller, 1, 8, true);
    grid = Widgets.grid(body, 1, 0, false);
    bill = new BillTable(body);
    scroller.setContent(body);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.addListener(SWT.Resize, event -> reflow());
  }

  @Override
  public Control focusControl() {
    return bill.control();
  }

  @Override
  public void refresh(Set<Aspect> changed) {
    if (changed.contains(Aspect.HOUSE) || changed.contains(Aspect.SHEET)) {
      // Until the new figures come, the old ones must not pass for them.
      body.setVisible(false);
      CompletableFuture<List<Outcome>> mine = session.checkAllSchemes();
      latest = mine;
      mine.thenAcceptAsync(
          outcomes -> {
            if (latest == mine && !grid.isDisposed()) {
              show(outcomes);
            }
          },
          grid.getDisplay()::asyncExec);
    }
  }

  private void show(List<Outcome> outcomes) {
    List<Optional<Scheme>> states =
        Stream.concat(
                Stream.of(Optional.<Scheme>empty()),
                session.house().getSchemes().stream().map(Optional::of))
            .toList();
    Widgets.clear(grid);
    GridLayoutFactory.fillDefaults().numColumns(states.size() + 1).spacing(10, 1).applyTo(grid);
    GridDataFactory.swtDefaults()
        .hint(HEAD_PIXELS, SWT.DEFAULT)
        .applyTo(
            Widgets.paragraph(
                grid, Texts.of(states.size() == 1 ? "compare.none" : "compare.choose")));
    states.forEach(this::addPlan);
    row(
            "",
            states,
            state -> state.map(scheme -> Words.of(Names.tell(scheme))).orElse(Texts.of("asFound")))
        .forEach(
            label ->
                label.setFont(
                    JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT)));
    colour(
        row(Texts.of("compare.verdict"), outcomes, Outcome::headline), outcomes, Outcome::verdict);
    row(
        Texts.of("compare.counts"),
        outcomes,
        outcome ->
            outcome
                .evaluation()
                .map(
                    each ->
                        each.findings(Verdict.FAIL).size()
                            + " / "
                            + each.findings(Verdict.OPEN).size())
                .orElse(""));
    addRatios(outcomes);
    row(
        Texts.of("compare.cost"),
        outcomes,
        outcome -> outcome.bill().map(each -> Words.of(each.cost())).orElse(""));
    bill.show(outcomes.get(states.indexOf(session.scheme())).bill());
    body.setVisible(true);
    reflow();
  }

  /** A row for each storey and direction of the wall area. */
  private void addRatios(List<Outcome> outcomes) {
    Map<String, Finding> rows = new LinkedHashMap<>();
    outcomes.stream()
        .flatMap(outcome -> outcome.findings().stream())
        .filter(finding -> finding.rule().id().equals(WallAreaMethod.WALL_AREA))
        .forEach(finding -> rows.putIfAbsent(Outcome.keyOf(finding), finding));
    boolean several = rows.values().stream().map(Finding::method).distinct().count() > 1;
    rows.forEach(
        (key, first) -> {
          List<Optional<Finding>> found =
              outcomes.stream()
                  .map(
                      outcome ->
                          outcome.findings().stream()
                              .filter(each -> Outcome.keyOf(each).equals(key))
                              .findFirst())
                  .toList();
          colour(
              row(
                  (several ? first.method() : Words.of(first.rule().title()))
                      + " "
                      + Words.of(first.place()),
                  found,
                  finding ->
                      finding
                          .map(
                              each ->
                                  Palette.sign(each.verdict())
                                      + " "
                                      + each.comparison()
                                          .map(figures -> Words.of(figures.ratioText()))
                                          .orElse(""))
                          .orElse("")),
              found,
              finding -> finding.map(Finding::verdict));
        });
  }

  private <T> List<Label> row(String head, List<T> columns, Function<T, String> cell) {
    Widgets.label(grid, head);
    return columns.stream()
        .map(
            column -> {
              Label label = Widgets.label(grid, cell.apply(column));
              label.setToolTipText(label.getText());
              GridDataFactory.fillDefaults()
                  .grab(true, false)
                  .hint(LEAST_COLUMN_PIXELS, SWT.DEFAULT)
                  .applyTo(label);
              return label;
            })
        .toList();
  }

  private static <T> void colour(
      List<Label> labels, List<T> columns, Function<T, Optional<Verdict>> verdict) {
    for (int i = 0; i < labels.size(); i++) {
      Widgets.unthemed(labels.get(i));
      labels
          .get(i)
          .setForeground(
              Palette.colour(verdict.apply(columns.get(i)).orElse(Verdict.NOT_APPLICABLE)));
    }
  }

  /** Of the storey that the plan page shows. */
  private void addPlan(Optional<Scheme> state) {
    Draft draft = Draft.of(session.house(), state);
    Drawing drawing =
        new Drawing(
            session.sheet().flatMap(sheet -> draft.storey(Parts.nameOf(sheet.storey()))).stream()
                .flatMap(
                    storey -> PlanDrawing.of(draft, storey, Colouring.PLAIN).sketches().stream())
                .filter(sketch -> sketch.shapes().stream().noneMatch(Shape.Label.class::isInstance))
                .toList());
    Canvas canvas = new Canvas(grid, SWT.DOUBLE_BUFFERED);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(LEAST_COLUMN_PIXELS, PLAN_PIXELS)
        .applyTo(canvas);
    canvas.addListener(SWT.MouseDown, event -> session.chooseScheme(state));
    canvas.addPaintListener(
        event -> {
          event.gc.setBackground(Palette.PAPER);
          event.gc.fillRectangle(canvas.getClientArea());
          event.gc.setForeground(state.equals(session.scheme()) ? Palette.ACCENT : Palette.PAPER);
          event.gc.drawRectangle(0, 0, canvas.getSize().x - 1, canvas.getSize().y - 1);
          drawing
              .box()
              .ifPresent(
                  box -> {
                    Lens lens = new Lens();
                    lens.fit(box, canvas.getSize().x, canvas.getSize().y, 5);
                    Painter.sketch(event.gc, drawing, lens);
                  });
        });
  }

  private void reflow() {
    body.layout(true, true);
    int width =
        Math.max(grid.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 16, scroller.getClientArea().width);
    scroller.setMinSize(width, body.computeSize(width, SWT.DEFAULT).y);
  }
}
