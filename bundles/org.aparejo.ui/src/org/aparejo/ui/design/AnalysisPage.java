package org.aparejo.ui.design;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aparejo.analysis.lateral.BlockResponse;
import org.aparejo.analysis.lateral.Irregularity;
import org.aparejo.analysis.lateral.Lateral;
import org.aparejo.analysis.lateral.Mode;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.summary.Demands;
import org.aparejo.model.validation.Places;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Tables;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.pages.Page;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.session.HouseSession;
import org.aparejo.ui.views.Prose;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;

/**
 * The piers' forces in a table that sorts and copies, over the steps of the house or of one pier.
 */
public final class AnalysisPage implements Page {
  /** A spreadsheet would run a cell that starts so, or that opens a quotation. */
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@\"].*", Pattern.DOTALL);

  private static final int CELL_MARGIN = 16;

  private final HouseSession session;
  private final List<PierRow.Column> columns = PierRow.columns();
  private final Label caption;
  private final Table table;
  private final Prose steps;
  private List<PierRow> rows = List.of();

  public AnalysisPage(Composite parent, HouseSession session) {
    this.session = session;
    Composite body = Widgets.grid(parent, 1, 0, true);
    Composite bar = Widgets.grid(body, 3, 6, false);
    caption = Widgets.paragraph(bar, "");
    Widgets.button(bar, Words.of("piers.copy"), () -> copy(rows));
    Widgets.button(bar, Words.of("sizes.house"), () -> Sizes.wholeHouse(session));
    SashForm halves = new SashForm(body, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(halves);
    table = new Table(halves, SWT.FULL_SELECTION | SWT.MULTI);
    table.setHeaderVisible(true);
    for (PierRow.Column column : columns) {
      TableColumn head = new TableColumn(table, column.numeric() ? SWT.RIGHT : SWT.LEFT);
      head.setText(column.head());
      head.addListener(SWT.Selection, event -> sortBy(head, column.numeric()));
    }
    table.addListener(
        SWT.Selection, event -> selected().stream().findFirst().ifPresent(this::choose));
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
            copy(selected().size() > 1 ? selected() : rows);
          }
        });
    steps = new Prose(halves);
    halves.setWeights(70, 30);
  }

  @Override
  public Control focusControl() {
    return table;
  }

  @Override
  public void refresh(Set<Aspect> changed) {
    if (changed.contains(Aspect.FINDINGS)) {
      Map<Pier, Finding> governing = Demands.governing(session.outcome().findings());
      rows =
          lateral().map(Lateral::piers).orElse(List.of()).stream()
              .map(
                  pier -> new PierRow(pier, Optional.ofNullable(governing.get(pier.pier().pier()))))
              .toList();
      caption.setText(Widgets.literal(session.outcome().response().caption()));
      caption.requestLayout();
      fill();
    }
    if (changed.contains(Aspect.SELECTION)) {
      explain();
    }
  }

  private Optional<Lateral> lateral() {
    return session.outcome().response().lateral();
  }

  private List<PierRow> selected() {
    return IntStream.of(table.getSelectionIndices()).mapToObj(rows::get).toList();
  }

  /** Figures sort from the greatest at the first click. */
  private void sortBy(TableColumn head, boolean numeric) {
    boolean falling = table.getSortColumn() == head ? table.getSortDirection() == SWT.UP : numeric;
    table.setSortColumn(head);
    table.setSortDirection(falling ? SWT.DOWN : SWT.UP);
    table.deselectAll();
    fill();
    explain();
  }

  private void fill() {
    if (table.getSortColumn() != null) {
      Comparator<PierRow> order = columns.get(table.indexOf(table.getSortColumn())).order();
      rows =
          rows.stream()
              .sorted(table.getSortDirection() == SWT.DOWN ? order.reversed() : order)
              .toList();
    }
    List<List<String>> cells =
        rows.stream()
            .map(row -> columns.stream().map(column -> column.cell().apply(row)).toList())
            .toList();
    Tables.fill(table, cells);
    GC gc = new GC(table);
    for (int i = 0; i < columns.size(); i++) {
      String widest = columns.get(i).head();
      for (List<String> row : cells) {
        widest = row.get(i).length() > widest.length() ? row.get(i) : widest;
      }
      table.getColumn(i).setWidth(gc.stringExtent(widest).x + CELL_MARGIN);
    }
    gc.dispose();
    for (int i = 0; i < rows.size(); i++) {
      table
          .getItem(i)
          .setForeground(
              columns.size() - 1,
              Palette.colour(
                  rows.get(i).governing().map(Finding::verdict).orElse(Verdict.NOT_APPLICABLE)));
    }
  }

  private void choose(PierRow row) {
    row.governing()
        .ifPresentOrElse(
            session::choose,
            () ->
                session.select(
                    row.pier().pier().wallIds().stream()
                        .flatMap(id -> Places.find(session.house(), id).stream())
                        .toList()));
  }

  private void explain() {
    steps.clear();
    if (selected().size() == 1) {
      PierRow row = selected().get(0);
      steps.bold(row.pier().level().storey() + " " + row.pier().name() + "\n", null);
      steps.steps(row.response().steps());
    } else {
      lateral().ifPresent(lateral -> lateral.blocks().forEach(block -> explain(lateral, block)));
    }
  }

  private void explain(Lateral lateral, BlockResponse block) {
    List<Step> main =
        List.of(
            lateral.spectrum().plateau(),
            block.baseShear(),
            block.reduction().alongX(),
            block.reduction().alongY(),
            block.period(),
            block.modes().get(0).period());
    steps.bold(
        main.stream()
                .map(step -> step.symbol() + " = " + Words.of(step.result()))
                .collect(Collectors.joining("    "))
            + "\n",
        null);
    block.irregularities().stream()
        .map(Irregularity::describe)
        .distinct()
        .forEach(text -> steps.line(Words.of(text)));
    block.reduction().notes().forEach(note -> steps.line(Words.of(note)));
    steps.steps(block.steps());
    steps.steps(block.modes().stream().map(Mode::period).toList());
  }

  /** As tab-separated text, with the decimal mark of the language. */
  private void copy(List<PierRow> copied) {
    StringBuilder text =
        new StringBuilder(
            columns.stream()
                .map(PierRow.Column::head)
                .collect(Collectors.joining("\t", "", System.lineSeparator())));
    copied.forEach(
        row ->
            text.append(
                columns.stream()
                    .map(column -> inert(column.cell().apply(row)))
                    .collect(Collectors.joining("\t", "", System.lineSeparator()))));
    Clipboard clipboard = new Clipboard(table.getDisplay());
    clipboard.setContents(
        new Object[] {text.toString()}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
    session.say(Words.of("piers.copied", copied.size()), false);
  }

  private static String inert(String cell) {
    String line = Text.verbatim(cell).onOneLine(Language.ofSystem());
    return FORMULA.matcher(line).matches() ? "'" + line : line;
  }
}
