package org.aparejo.ui.pages;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.editing.fields.Names;
import org.aparejo.editing.visit.Standing;
import org.aparejo.editing.visit.VisitItem;
import org.aparejo.model.casa.Answer;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Tables;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** The checklist's items under headings that fold. Those that need nobody start folded. */
final class ItemList {
  private static final List<String> COLUMNS = List.of("item", "seen", "after", "verdict");
  private static final int AFTER = 2;
  private static final int VERDICT = 3;
  private static final int ANSWER_PIXELS = 112;

  private final HouseSession session;
  private final Runnable moved;
  private final Table table;
  private final Set<Standing> folded = EnumSet.noneOf(Standing.class);
  private List<VisitItem> items = List.of();
  private List<Row> rows = List.of();
  private boolean fresh;

  /** An item's key, or a heading's standing. It is empty until there is something to choose. */
  private Optional<Object> chosen = Optional.empty();

  /** A heading has no item. */
  private record Row(Standing standing, Optional<VisitItem> item) {
    Object key() {
      return item.<Object>map(VisitItem::key).orElse(standing);
    }
  }

  ItemList(Composite parent, HouseSession session, Runnable moved) {
    this.session = session;
    this.moved = moved;
    Stream.of(Standing.values()).filter(Standing::needsNobody).forEach(folded::add);
    table =
        new Table(Widgets.grid(parent, 1, 6, true), SWT.FULL_SELECTION | SWT.SINGLE | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(table);
    table.setHeaderVisible(true);
    COLUMNS.forEach(key -> new TableColumn(table, SWT.NONE).setText(Texts.of("column." + key)));
    table.addListener(SWT.Resize, event -> fitColumns());
    table.addListener(SWT.Selection, event -> selected());
    table.addListener(SWT.KeyDown, this::pressed);
    table.addListener(
        SWT.MouseUp,
        event -> {
          TableItem row = table.getItem(new Point(event.x, event.y));
          if (row != null && event.button == 1) {
            fold(rows.get(table.indexOf(row)));
          }
        });
  }

  Control control() {
    return table;
  }

  /** Results are left out unless they are fresh. */
  void show(List<VisitItem> next, boolean areFresh) {
    boolean wasDone = group(Standing.LEFT).isEmpty();
    items = next;
    fresh = areFresh;
    boolean reopened = wasDone && !group(Standing.LEFT).isEmpty();
    boolean lost = (reopened || !(chosen.orElse(this) instanceof Standing)) && current().isEmpty();
    if (lost && !items.isEmpty()) {
      chosen =
          items.stream()
              .filter(item -> item.standing() == Standing.LEFT)
              .findFirst()
              .map(VisitItem::key);
    }
    current().ifPresent(item -> folded.remove(item.standing()));
    fitColumns();
    fill();
  }

  /** Empty on a heading. */
  Optional<VisitItem> current() {
    return items.stream().filter(item -> chosen.equals(Optional.of(item.key()))).findFirst();
  }

  void go(VisitItem item) {
    choose(item.key());
  }

  /** Has the next items that it shows start at the first that is left. */
  void restart() {
    chosen = Optional.empty();
  }

  /** Goes to no item. */
  void leave() {
    choose(Standing.ANSWERED);
  }

  private void choose(Object key) {
    chosen = Optional.of(key);
    fill();
    moved.run();
  }

  private void selected() {
    int index = table.getSelectionIndex();
    if (index >= 0) {
      chosen = Optional.of(rows.get(index).key());
      moved.run();
    }
  }

  private void pressed(Event event) {
    int index = table.getSelectionIndex();
    if (index >= 0) {
      int arrow = folded.contains(rows.get(index).standing()) ? SWT.ARROW_RIGHT : SWT.ARROW_LEFT;
      if (event.character == SWT.CR || event.character == ' ' || event.keyCode == arrow) {
        event.doit = false;
        fold(rows.get(index));
      }
    }
  }

  private void fold(Row row) {
    if (row.item().isEmpty()) {
      if (!folded.remove(row.standing())) {
        folded.add(row.standing());
      }
      choose(row.standing());
    }
  }

  private void fill() {
    rows = new ArrayList<>();
    for (Standing standing : Standing.values()) {
      if (!group(standing).isEmpty()) {
        rows.add(new Row(standing, Optional.empty()));
      }
      if (!folded.contains(standing)) {
        group(standing).forEach(item -> rows.add(new Row(standing, Optional.of(item))));
      }
    }
    Tables.fill(table, rows.stream().map(this::cells).toList());
    for (int i = 0; i < rows.size(); i++) {
      Optional<VisitItem> item = rows.get(i).item();
      table
          .getItem(i)
          .setFont(
              item.isPresent()
                  ? null
                  : JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
      table
          .getItem(i)
          .setForeground(
              VERDICT, Palette.colour(item.flatMap(this::verdict).orElse(Verdict.NOT_APPLICABLE)));
    }
    int index = rows.stream().map(row -> Optional.of(row.key())).toList().indexOf(chosen);
    if (index != table.getSelectionIndex()) {
      table.setSelection(index);
      if (index == 1) {
        // Or the first heading would scroll out of sight.
        table.setTopIndex(0);
      }
    }
  }

  private List<VisitItem> group(Standing standing) {
    return items.stream().filter(item -> item.standing() == standing).toList();
  }

  private List<String> cells(Row row) {
    if (row.item().isEmpty()) {
      String heading = Words.of(row.standing().heading(group(row.standing()).size()));
      return List.of((folded.contains(row.standing()) ? "▸ " : "▾ ") + heading, "", "", "");
    }
    VisitItem item = row.item().get();
    return List.of(
        "    " + Words.of(item.title()),
        cell(item.seen(session.house())),
        cell(item.after(session.house(), session.scheme())),
        verdict(item).map(Palette::label).orElse(""));
  }

  private Optional<Verdict> verdict(VisitItem item) {
    return item.finding().filter(any -> fresh).map(Finding::verdict);
  }

  private static String cell(Optional<Answer> answer) {
    return answer
        .filter(Answer::isSetVerdict)
        .map(
            given ->
                given.getTakenFrom() == null
                    ? Words.of(Names.of(given.getVerdict()))
                    : Texts.of("cell.taken", Names.of(given.getVerdict())))
        .orElse("");
  }

  /** The column of the scheme's answers shows only under a scheme. */
  private void fitColumns() {
    boolean marked =
        session.house().getAnswers().stream().anyMatch(each -> each.getTakenFrom() != null);
    int seen = marked ? ANSWER_PIXELS + 12 : ANSWER_PIXELS - 16;
    int after = session.scheme().isPresent() ? ANSWER_PIXELS : 0;
    int rest = table.getClientArea().width - seen - after - ANSWER_PIXELS;
    List<Integer> widths = List.of(Math.max(ANSWER_PIXELS, rest), seen, after, ANSWER_PIXELS);
    table.getColumn(AFTER).setResizable(after > 0);
    for (int i = 0; i < widths.size(); i++) {
      if (table.getColumn(i).getWidth() != widths.get(i)) {
        table.getColumn(i).setWidth(widths.get(i));
      }
    }
  }
}
