package org.aparejo.ui.retrofit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.core.works.Offer;
import org.aparejo.optimiser.Proposal;
import org.aparejo.ui.Tables;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.paint.SchemePlan;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/**
 * A proposal's plan and the list of what its owner gives up. A click on either vetoes a change, or
 * allows it again.
 */
@NonNullByDefault({})
final class ChangeList {
  private static final int LIST_PIXELS = 120;

  /** The column of the list, which has room for more under it. */
  final Composite beside;

  private final SchemePlan plan;
  private final Table table;
  private final Runnable search;
  private final Map<String, Offer> vetoes = new LinkedHashMap<>();
  private List<Offer> listed = List.of();

  /** It takes two cells of the parent's grid. The search is run after each veto. */
  ChangeList(Composite parent, Runnable search) {
    this.search = Widgets.deferred(parent, 0, search);
    plan = new SchemePlan(parent, this::toggle);
    beside = Widgets.grid(parent, 1, 0, true);
    table = Tables.create(beside, SWT.CHECK, List.of("optimise.changes.head"), 100);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(50, LIST_PIXELS)
        .applyTo(table.getParent());
    table.addListener(
        SWT.Selection,
        event -> {
          int index = table.indexOf((TableItem) event.item);
          if (event.detail == SWT.CHECK) {
            toggle(index);
          } else if (plan.hasScheme()) {
            plan.reveal(index);
          }
        });
    // A row has one line, and the loss is often told at its end.
    table.addListener(
        SWT.MouseMove,
        event -> {
          TableItem row = table.getItem(new org.eclipse.swt.graphics.Point(event.x, event.y));
          table.setToolTipText(row == null ? "" : Widgets.literal(row.getText()));
        });
  }

  /** The keys of the offers that are ruled out. */
  Set<String> vetoes() {
    return Set.copyOf(vetoes.keySet());
  }

  /** With no proposal the vetoes are still listed, since they may be why there is none. */
  void show(Optional<Proposal> proposal) {
    listed =
        Stream.concat(
                proposal.stream().flatMap(each -> each.changes().stream()),
                vetoes.values().stream())
            .toList();
    List<SchemePlan.Mark> marks =
        listed.stream()
            .map(
                offer ->
                    new SchemePlan.Mark(
                        offer.sacrifice().orElseThrow(), vetoes.containsKey(offer.key())))
            .toList();
    Tables.fill(
        table,
        IntStream.range(0, marks.size())
            .mapToObj(
                i ->
                    List.of(
                        Words.of(
                            marks.get(i).vetoed() ? "optimise.vetoed" : "optimise.change",
                            i + 1,
                            marks.get(i).loss().what())))
            .toList());
    IntStream.range(0, marks.size())
        .forEach(i -> table.getItem(i).setChecked(!marks.get(i).vetoed()));
    Widgets.show(table.getParent(), !marks.isEmpty());
    proposal.ifPresentOrElse(
        each -> plan.show(each.scheme(), marks, Optional.empty()), plan::clear);
  }

  private void toggle(int index) {
    Offer offer = listed.get(index);
    if (vetoes.remove(offer.key()) == null) {
      vetoes.put(offer.key(), offer);
    }
    search.run();
  }
}
