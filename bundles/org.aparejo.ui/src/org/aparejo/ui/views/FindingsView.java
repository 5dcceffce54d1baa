package org.aparejo.ui.views;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.editing.Parts;
import org.aparejo.model.casa.Storey;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Tables;
import org.aparejo.ui.Words;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** Every finding, the worst first; or with elements selected, those that concern them. */
@NonNullByDefault({})
public final class FindingsView extends HouseView {
  public static final String ID = "org.aparejo.ui.findings";

  private Table table;
  private List<Finding> listed = List.of();

  /** The names of the selected elements, kept while a finding is picked from what they leave. */
  private Set<String> filter = Set.of();

  @Override
  protected void createContents(Composite parent) {
    GridLayoutFactory.fillDefaults().applyTo(parent);
    // A design has hundreds of findings, so only the rows in sight are filled.
    table =
        Tables.create(
            parent,
            SWT.VIRTUAL,
            List.of("column.verdict", "column.rule", "column.place"),
            27,
            52,
            21);
    table.addListener(
        SWT.SetData,
        event -> {
          // GTK also asks for the rows that it is taking away.
          if (event.index >= 0 && event.index < listed.size()) {
            TableItem item = (TableItem) event.item;
            item.setText(row(listed.get(event.index)).toArray(String[]::new));
            item.setForeground(0, Palette.colour(listed.get(event.index).verdict()));
          }
        });
    table.addListener(
        SWT.Selection,
        event -> {
          if (table.getSelectionIndex() >= 0) {
            session().ifPresent(house -> house.choose(listed.get(table.getSelectionIndex())));
          }
        });
  }

  @Override
  protected void refresh(Set<Aspect> changed) {
    if (!changed.contains(Aspect.FINDINGS) && !changed.contains(Aspect.SELECTION)) {
      return;
    }
    Optional<Finding> chosen = session().flatMap(HouseSession::finding);
    // While the house is being checked, the chosen finding is only away for a moment.
    if (chosen.isEmpty() && outcome().verdict().isPresent()) {
      filter =
          session().map(HouseSession::selection).orElse(List.of()).stream()
              .filter(each -> !(each instanceof Storey) && Parts.storeyOf(each).isPresent())
              .map(Parts::nameOf)
              .collect(Collectors.toSet());
    }
    listed =
        outcome().findings().stream()
            .filter(this::isWanted)
            .sorted(Comparator.comparing(Finding::verdict).reversed())
            .toList();
    table.setItemCount(listed.size());
    table.clearAll();
    table.setSelection(chosen.map(listed::indexOf).orElse(-1));
    table
        .getColumn(1)
        .setText(filter.isEmpty() ? Words.of("column.rule") : Words.of("findings.filtered"));
  }

  @Override
  public void setFocus() {
    table.setFocus();
  }

  /** A contradiction anywhere holds back every verdict, so it is never filtered out. */
  private boolean isWanted(Finding finding) {
    return filter.isEmpty()
        || finding.verdict() == Verdict.ERROR
        || !Collections.disjoint(filter, finding.elements())
        || finding.piers().stream()
            .anyMatch(mark -> !Collections.disjoint(filter, mark.pier().wallIds()));
  }

  private List<String> row(Finding finding) {
    String place = Words.of(finding.place());
    String title =
        Words.of(finding.verdict() == Verdict.ERROR ? finding.message() : finding.rule().title());
    boolean several = outcome().evaluation().filter(Evaluation::hasSeveralMethods).isPresent();
    return List.of(
        Palette.label(finding.verdict()),
        several ? title + " [" + finding.method() + "]" : title,
        place.isEmpty()
            ? String.join(", ", finding.elements().stream().limit(2).toList())
                + (finding.elements().size() > 2 ? "…" : "")
            : place);
  }
}
