package org.aparejo.ui.retrofit;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.works.WorkKinds;
import org.aparejo.optimiser.Advice;
import org.aparejo.optimiser.Optimiser;
import org.aparejo.optimiser.Proposal;
import org.aparejo.ui.Icons;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Tables;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.views.Prose;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** The wizard's last page. Coming to it runs the search, and it shows what was found. */
@NonNullByDefault({})
final class AdvicePage extends WizardPage {
  private final WorkKinds kinds;
  private final Runnable search;
  private Table table;
  private Prose prose;
  private Optional<Advice> advice = Optional.empty();

  AdvicePage(WorkKinds kinds, Runnable search) {
    super("advice", Words.of("optimise.advice"), Icons.of("logo"));
    setDescription(Words.of("optimise.advice.hint"));
    this.kinds = kinds;
    this.search = search;
    setPageComplete(false);
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = Widgets.grid(parent, 1, 12, true);
    table =
        Tables.create(
            page, SWT.CHECK, List.of("optimise.scheme", "bill.cost", "optimise.ratio"), 54, 26, 20);
    GridDataFactory.fillDefaults().grab(true, false).hint(700, 104).applyTo(table.getParent());
    table.addListener(
        SWT.Selection,
        event -> {
          table.setSelection((TableItem) event.item);
          explain();
        });
    prose = new Prose(page);
    setControl(page);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    show(Optional.empty());
    if (visible) {
      // Later, so that the page is on the screen while the search runs.
      Widgets.deferred(table, 0, search).run();
    }
  }

  void show(Optional<Advice> found) {
    advice = found;
    List<Proposal> proposals = found.map(Advice::proposals).orElse(List.of());
    Tables.fill(
        table,
        proposals.stream()
            .map(
                proposal ->
                    List.of(
                        Words.of(Optimiser.name(proposal)),
                        Words.of(proposal.bill().cost()),
                        Proposal.weakest(proposal.evaluation())
                            .map(figures -> Words.of(figures.ratioText()))
                            .orElse("")))
            .toList());
    Stream.of(table.getItems()).forEach(item -> item.setChecked(true));
    table.setSelection(0);
    explain();
  }

  void refuse(List<Problem> problems) {
    problems.forEach(problem -> prose.line(Words.of(problem.cause())));
  }

  /** Those that are ticked. */
  List<Proposal> wanted() {
    return IntStream.range(0, table.getItemCount())
        .filter(row -> table.getItem(row).getChecked())
        .mapToObj(row -> advice.orElseThrow().proposals().get(row))
        .toList();
  }

  private void explain() {
    prose.clear();
    advice.ifPresent(
        found -> {
          if (table.getSelectionIndex() >= 0) {
            Proposal proposal = found.proposals().get(table.getSelectionIndex());
            prose.bold(
                Words.of(proposal.claim(kinds)) + "\n",
                proposal.partial() ? Palette.colour(Verdict.FAIL) : null);
            prose.list(
                Words.of("optimise.failures"),
                proposal.failures().stream()
                    .map(
                        finding ->
                            Text.join(": ", List.of(finding.rule().title(), finding.message())))
                    .toList());
            prose.list(
                Words.of("optimise.works"),
                proposal.bill().byHeading().entrySet().stream()
                    .map(
                        part ->
                            Words.text(
                                "optimise.work",
                                part.getKey().label(),
                                part.getValue().extent(),
                                part.getValue().cost()))
                    .toList());
            prose.list(
                Words.of("optimise.open"),
                proposal.openItems().stream().map(finding -> finding.rule().title()).toList());
            prose.list(Words.of("optimise.notes"), proposal.notes());
            prose.list(Words.of("bill.cost"), proposal.bill().notes());
          }
          prose.list(Words.of("optimise.obstacles"), found.obstacles());
          prose.list(Words.of("optimise.also"), found.notes());
        });
    setPageComplete(!wanted().isEmpty());
  }
}
