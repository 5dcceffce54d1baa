package org.aparejo.ui.views;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Words;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The verdict and every finding, the worst first. */
@NonNullByDefault({})
public final class FindingsView extends HouseView {
  public static final String ID = "org.aparejo.ui.findings";

  private Label verdict;
  private TableViewer table;

  @Override
  void createContents(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Composite banner = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 6).applyTo(banner);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(banner);
    verdict = new Label(banner, SWT.WRAP);
    verdict.setFont(JFaceResources.getBannerFont());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(verdict);

    Composite holder = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(holder);
    TableColumnLayout columns = new TableColumnLayout();
    holder.setLayout(columns);
    table = new TableViewer(holder, SWT.FULL_SELECTION | SWT.SINGLE);
    table.getTable().setHeaderVisible(true);
    table.setContentProvider(ArrayContentProvider.getInstance());
    addColumn(columns, "column.verdict", 19, finding -> Palette.label(finding.verdict()));
    addColumn(columns, "column.rule", 30, finding -> Words.of(finding.rule().title()));
    addColumn(columns, "column.place", 9, finding -> Words.of(finding.place()));
    addColumn(columns, "column.message", 42, finding -> Words.of(finding.message()));
    table.addSelectionChangedListener(
        event ->
            session()
                .ifPresent(
                    house ->
                        house.chooseFinding(
                            Optional.ofNullable(
                                (Finding) event.getStructuredSelection().getFirstElement()))));
  }

  @Override
  void refresh() {
    Optional<Evaluation> evaluation = session().flatMap(HouseSession::evaluation);
    verdict.setText(
        evaluation
            .map(each -> Words.of("findings.verdict", Palette.label(each.verdict()), each.tally()))
            .orElseGet(this::whyEmpty));
    verdict.setForeground(
        evaluation.isPresent() ? Palette.colour(evaluation.get().verdict()) : null);
    verdict.requestLayout();
    List<Finding> findings =
        evaluation.map(Evaluation::findings).orElse(List.of()).stream()
            .sorted(Comparator.comparing(Finding::verdict).reversed())
            .toList();
    if (!findings.equals(table.getInput())) {
      table.setInput(findings);
    }
  }

  @Override
  public void setFocus() {
    table.getControl().setFocus();
  }

  private String whyEmpty() {
    return Words.of(
        session()
            .map(house -> house.result().isEmpty() ? "findings.checking" : "findings.refused")
            .orElse("findings.none"));
  }

  private void addColumn(
      TableColumnLayout layout, String key, int weight, Function<Finding, String> cell) {
    TableViewerColumn column = new TableViewerColumn(table, SWT.NONE);
    column.getColumn().setText(Words.of(key));
    layout.setColumnData(column.getColumn(), new ColumnWeightData(weight));
    boolean first = table.getTable().getColumnCount() == 1;
    column.setLabelProvider(
        new ColumnLabelProvider() {
          @Override
          public String getText(Object finding) {
            return cell.apply((Finding) finding);
          }

          @Override
          public Color getForeground(Object finding) {
            return first ? Palette.colour(((Finding) finding).verdict()) : null;
          }
        });
  }
}
