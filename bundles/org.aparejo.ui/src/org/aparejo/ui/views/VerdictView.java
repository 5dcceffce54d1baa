package org.aparejo.ui.views;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.finding.Comparison;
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

/**
 * The verdict, a bar for each storey and direction, and whether the recorded assessment still
 * holds.
 */
@NonNullByDefault({})
public final class VerdictView extends HouseView {
  public static final String ID = "org.aparejo.ui.verdict";

  private static final int MARGIN = 8;

  /** A bar is full at this ratio, so that the mark of 100 % stands inside it. */
  private static final double FULL_RATIO = 1.5;

  private Canvas canvas;
  private Button readings;

  /** Rule by rule. Where there are several, each starts with a row that is its heading. */
  private List<Row> bars = List.of();

  private Optional<FactorPainter> factors = Optional.empty();
  private String recorded = "";
  private int barsTop;
  private int rowHeight = 1;

  private record Row(Finding finding, boolean isHeading) {}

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
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          int row = Math.floorDiv(event.y - barsTop, rowHeight);
          if (row >= 0 && row < bars.size()) {
            session().ifPresent(house -> house.choose(bars.get(row).finding()));
          }
        });
  }

  @Override
  protected void refresh(Set<Aspect> changed) {
    factors = FactorPainter.of(outcome().findings(), session().flatMap(HouseSession::finding));
    if (changed.contains(Aspect.FINDINGS) || factors.isPresent()) {
      bars = rows(outcome().findings());
      recorded = session().map(house -> recorded(house.engine(), house.house())).orElse("");
      showReadings();

      canvas.redraw();
    }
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
    int y = top;
    if (session().isPresent()) {
      Color colour = Palette.colour(outcome().verdict().orElse(Verdict.NOT_APPLICABLE));
      String headline = outcome().headline();
      y =
          write(
              gc,
              session()
                  .get()
                  .scheme()
                  .map(scheme -> Words.of("verdict.scheme", headline, Parts.nameOf(scheme)))
                  .orElse(headline),
              JFaceResources.getHeaderFont(),
              colour,
              y);
      y =
          write(
              gc,
              outcome()
                  .evaluation()
                  .map(each -> Words.of(each.tally()).replaceAll("(?<!,) ", "\u00a0"))
                  .orElse(""),
              canvas.getFont(),
              Palette.INK,
              y);
      y =
          write(
              gc,
              outcome().bill().map(bill -> Words.of("verdict.cost", bill.cost())).orElse(""),
              canvas.getFont(),
              Palette.INK,
              y);
      y = write(gc, onWord(), canvas.getFont(), Palette.colour(Verdict.OPEN), y);
      y = write(gc, recorded, canvas.getFont(), Palette.INK, y);
    }
    barsTop =
        3 + (factors.isPresent() ? factors.get().paint(gc, MARGIN, y, area.width - MARGIN) : y);
    rowHeight = gc.getFontMetrics().getHeight() + 4;
    for (int i = 0; i < bars.size(); i++) {
      if (bars.get(i).isHeading()) {
        paintHeading(gc, bars.get(i).finding(), barsTop + i * rowHeight);
      } else {
        paintBar(gc, bars.get(i).finding(), barsTop + i * rowHeight, area.width);
      }
    }
    int height =
        write(gc, methods(), canvas.getFont(), Palette.INK, barsTop + bars.size() * rowHeight)
            - top
            + MARGIN;
    scroll.setValues(scroll.getSelection(), 0, height, area.height, rowHeight, area.height);
    scroll.setVisible(height > area.height);
  }

  /** A verdict means little without the code that gave it. */
  private String methods() {
    return outcome()
        .evaluation()
        .map(
            each ->
                Words.of(Text.join("; ", each.methods().stream().map(MethodInfo::name).toList())))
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
    TextLayout layout = new TextLayout(gc.getDevice());
    layout.setFont(font);
    layout.setWidth(Math.max(1, canvas.getClientArea().width - 2 * MARGIN));
    layout.setText(text);
    gc.setForeground(colour);
    layout.draw(gc, MARGIN, y);
    int height = text.isEmpty() ? 0 : layout.getBounds().height + 2;
    layout.dispose();
    return y + height;
  }

  private static List<Row> rows(List<Finding> findings) {
    Collection<List<Finding>> rules =
        findings.stream()
            .filter(finding -> finding.direction().isPresent())
            .collect(
                Collectors.groupingBy(
                    finding -> List.of(finding.method(), finding.rule().id()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values();
    List<Row> rows = new ArrayList<>();
    for (List<Finding> rule : rules) {
      if (rules.size() > 1) {
        rows.add(new Row(rule.get(0), true));
      }
      rule.forEach(finding -> rows.add(new Row(finding, false)));
    }
    return rows;
  }

  private void paintHeading(GC gc, Finding finding, int y) {
    boolean several =
        bars.stream()
            .map(Row::finding)
            .anyMatch(
                other ->
                    other.rule().id().equals(finding.rule().id())
                        && !other.method().equals(finding.method()));
    gc.setForeground(Palette.colour(Verdict.NOT_APPLICABLE));
    gc.drawString(
        Words.of(finding.rule().title()) + (several ? " [" + finding.method() + "]" : ""),
        MARGIN,
        y + 1,
        true);
  }

  private void paintBar(GC gc, Finding finding, int y, int width) {
    String place = Words.of(finding.place());
    String figure =
        Palette.sign(finding.verdict())
            + " "
            + finding.comparison().map(each -> Words.of(each.ratioText())).orElse("");
    int left =
        MARGIN
            + Math.min(
                width / 2, Math.max(gc.stringExtent("P00 X").x, gc.stringExtent(place).x + 4));
    int length = width - left - gc.stringExtent(" ✓ > 000 %").x - MARGIN;
    gc.setForeground(Palette.INK);
    gc.drawString(place, MARGIN, y, true);
    gc.setBackground(new Color(228, 228, 228));
    gc.fillRectangle(left, y + 2, length, rowHeight - 8);
    gc.setBackground(Palette.colour(finding.verdict()));
    gc.fillRectangle(
        left,
        y + 2,
        (int)
            (length
                * Math.min(
                    1, finding.comparison().map(Comparison::ratio).orElse(0.0) / FULL_RATIO)),
        rowHeight - 8);
    gc.drawLine(
        left + (int) (length / FULL_RATIO),
        y - 1,
        left + (int) (length / FULL_RATIO),
        y + rowHeight - 3);
    gc.setForeground(Palette.colour(finding.verdict()));
    gc.drawString(figure, width - MARGIN - gc.stringExtent(figure).x, y, true);
  }
}
