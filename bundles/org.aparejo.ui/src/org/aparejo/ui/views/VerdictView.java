package org.aparejo.ui.views;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.MethodInfo;
import org.aparejo.core.finding.Question;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.ContributionException;
import org.aparejo.editing.Parts;
import org.aparejo.model.casa.Assessment;
import org.aparejo.model.casa.House;
import org.aparejo.model.file.Fingerprint;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;

/** The verdict and its method, a bar for each storey and direction, and what it rests on. */
@NonNullByDefault({})
public final class VerdictView extends HouseView {
  public static final String ID = "org.aparejo.ui.verdict";

  private static final int MARGIN = 8;

  private Canvas canvas;
  private Button readings;

  private RatioBars bars = new RatioBars(List.of());
  private Optional<FactorPainter> factors = Optional.empty();
  private String recorded = "";

  @Override
  protected void createContents(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    readings =
        Widgets.button(
            parent,
            "",
            () ->
                session().ifPresent(house -> new ReadingsDialog(parent.getShell(), house).open()));
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(readings);
    Widgets.show(readings, false);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.getVerticalBar().addListener(SWT.Selection, event -> canvas.redraw());
    canvas.addListener(SWT.MouseDown, event -> bars.at(event.x, event.y).ifPresent(this::choose));
    canvas.addListener(
        SWT.KeyDown,
        event -> {
          int step =
              Boolean.compare(event.keyCode == SWT.ARROW_DOWN, event.keyCode == SWT.ARROW_UP);
          if (step != 0) {
            bars.beside(chosen(), step).ifPresent(this::choose);
          }
        });
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  @Override
  protected void refresh(Set<Aspect> changed) {
    factors = FactorPainter.of(outcome().findings(), chosen());
    if (changed.contains(Aspect.FINDINGS)) {
      bars = new RatioBars(outcome().findings());
      recorded = session().map(house -> recorded(house.engine(), house.house())).orElse("");
      showReadings();
    }
    canvas.redraw();
  }

  private Optional<Finding> chosen() {
    return session().flatMap(HouseSession::finding);
  }

  private void choose(Finding finding) {
    session().ifPresent(house -> house.choose(finding));
  }

  @Override
  public void setFocus() {
    canvas.setFocus();
  }

  /** What is said of the latest recorded assessment; empty if there is none. */
  public static String recorded(Engine engine, House house) {
    List<Assessment> all = house.getAssessments();
    if (all.isEmpty()) {
      return "";
    }
    Assessment last = all.get(all.size() - 1);
    String state = Fingerprint.isOutdated(last, house) ? "recorded.outdated" : "recorded.current";
    return Words.of(
        isByAnotherVersion(engine, last) ? state + ".earlier" : state,
        Objects.toString(last.getDate(), ""));
  }

  private static boolean isByAnotherVersion(Engine engine, Assessment assessment) {
    try {
      return assessment.getMethod() != null
          && assessment.getMethodVersion() != null
          && engine
              .method(assessment.getMethod())
              .filter(installed -> !installed.version().equals(assessment.getMethodVersion()))
              .isPresent();
    } catch (ContributionException broken) {
      return false;
    }
  }

  /** While the house is being checked the button stays, or the view would jump at every edit. */
  private void showReadings() {
    if (session().isPresent() && outcome().verdict().isEmpty()) {
      return;
    }
    int awaited = outcome().evaluation().map(each -> each.awaitedReadings().size()).orElse(0);
    int accepted = session().map(house -> house.house().getAcceptedReadings().size()).orElse(0);
    String text =
        awaited > 0
            ? Words.of("reading.awaited", awaited)
            : accepted > 0 ? Words.of("reading.accepted", accepted) : "";
    if (!text.equals(readings.getText())) {
      readings.setText(text);
      Widgets.show(readings, !text.isEmpty());
    }
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    gc.setBackground(Palette.PAPER);
    gc.fillRectangle(area);
    ScrollBar scroll = canvas.getVerticalBar();
    int top = MARGIN / 2 - scroll.getSelection();
    int y = session().isPresent() ? writeHead(gc, top) : top;
    y =
        bars.paint(
            gc, new Rectangle(MARGIN, y, area.width - 2 * MARGIN, area.height - y), chosen());
    y = write(gc, onWord(), canvas.getFont(), Palette.colour(Verdict.OPEN), y);
    y = write(gc, recorded, canvas.getFont(), Palette.INK, y);
    y = write(gc, tally(), canvas.getFont(), Palette.colour(Verdict.NOT_APPLICABLE), y);
    if (factors.isPresent()) {
      y = factors.get().paint(gc, MARGIN, y, area.width - MARGIN, language());
    }
    int height = y - top + MARGIN / 2;
    scroll.setValues(scroll.getSelection(), 0, height, area.height, 2 * MARGIN, area.height);
    scroll.setVisible(height > area.height);
  }

  /** The verdict, what it is of, and by which method. Returns where it ends. */
  private int writeHead(GC gc, int top) {
    Color colour = Palette.colour(outcome().verdict().orElse(Verdict.NOT_APPLICABLE));
    int y = write(gc, outcome().headline(), JFaceResources.getHeaderFont(), colour, top);
    y = write(gc, methods(), canvas.getFont(), Palette.INK, y);
    y = write(gc, contradiction(), canvas.getFont(), Palette.INK, y);
    String cost = outcome().bill().map(bill -> Words.of(bill.cost())).orElse("…");
    String scheme =
        session()
            .flatMap(HouseSession::scheme)
            .map(each -> Texts.of("verdict.scheme", Parts.nameOf(each), cost))
            .orElse("");
    return write(gc, scheme, canvas.getFont(), Palette.INK, y);
  }

  /** Why there is no verdict, since the findings may be behind another view. */
  private String contradiction() {
    return outcome().evaluation().isPresent()
        ? ""
        : outcome().findings().stream()
            .findFirst()
            .map(first -> Words.of(first.message()))
            .orElse("");
  }

  private String tally() {
    return outcome()
        .evaluation()
        .map(each -> Words.of(each.tally()).replaceAll("(?<!,) ", "\u00a0"))
        .orElse("");
  }

  /** A verdict means little without the code that gave it. */
  private String methods() {
    return outcome()
        .evaluation()
        .filter(each -> !each.methods().isEmpty())
        .map(
            each ->
                Texts.of(
                    "verdict.by",
                    Text.join("; ", each.methods().stream().map(MethodInfo::name).toList())))
        .orElse("");
  }

  /** How much rests on the engineer's word, and under which rules. */
  private String onWord() {
    List<Finding> resting =
        outcome().findings().stream().filter(finding -> !finding.onWord().isEmpty()).toList();
    return resting.isEmpty()
        ? ""
        : Words.of(
            "verdict.onWord",
            resting.stream()
                .flatMap(
                    finding ->
                        finding.onWord().stream()
                            .map(
                                taken ->
                                    finding
                                            .question()
                                            .map(Question::item)
                                            .orElse(finding.method() + finding.rule().id())
                                        + Words.of(taken)))
                .distinct()
                .count(),
            resting.stream()
                .map(finding -> Words.of(finding.rule().title()))
                .distinct()
                .collect(Collectors.joining("; ")));
  }

  private int write(GC gc, String text, Font font, Color colour, int y) {
    if (text.isEmpty()) {
      return y;
    }
    TextLayout layout = new TextLayout(gc.getDevice());
    layout.setFont(font);
    layout.setWidth(Math.max(1, canvas.getClientArea().width - 2 * MARGIN));
    layout.setText(text);
    gc.setForeground(colour);
    layout.draw(gc, MARGIN, y);
    int height = layout.getBounds().height + 1;
    layout.dispose();
    return y + height;
  }
}
