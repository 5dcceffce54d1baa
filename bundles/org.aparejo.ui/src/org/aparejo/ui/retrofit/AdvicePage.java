package org.aparejo.ui.retrofit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Reading;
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
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** The wizard's last page. Coming to it runs the search, and it shows what was found. */
@NonNullByDefault({})
final class AdvicePage extends WizardPage {
  private final WorkKinds kinds;
  private final Runnable search;
  private Table table;
  private ChangeList changes;
  private Prose prose;
  private Button accept;
  private Label awaiting;
  private Runnable finish = () -> {};
  private boolean accepting;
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
    Composite page = Widgets.grid(parent, 2, 12, true);
    GridDataFactory.fillDefaults().grab(true, true).hint(1040, 440).applyTo(page);
    table =
        Tables.create(
            page,
            SWT.CHECK,
            List.of("optimise.scheme", "optimise.result", "bill.cost", "optimise.ratio"),
            38,
            18,
            28,
            16);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .hint(1000, 72)
        .applyTo(table.getParent());
    table.addListener(
        SWT.Selection,
        event -> {
          table.setSelection((TableItem) event.item);
          explain();
        });
    changes = new ChangeList(page, search);
    prose = new Prose(changes.beside);
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 170).applyTo(prose.control());
    awaiting = Widgets.paragraph(changes.beside, "");
    accept =
        Widgets.button(
            changes.beside,
            "",
            () -> {
              accepting = true;
              finish.run();
              accepting = false;
            });
    accept.setText(Texts.of("accept"));
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(accept);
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
                        result(proposal),
                        Words.of(proposal.bill().cost()),
                        Proposal.weakest(proposal.evaluation())
                            .map(figures -> Words.of(figures.ratioText()))
                            .orElse("")))
            .toList());
    for (int row = 0; row < proposals.size(); row++) {
      table.getItem(row).setChecked(true);
      table
          .getItem(row)
          .setForeground(
              1,
              Palette.colour(
                  Verdict.of(
                      passes(proposals.get(row)) && proposals.get(row).lastResort().isEmpty())));
    }
    table.setSelection(0);
    explain();
  }

  void refuse(List<Problem> problems) {
    problems.forEach(problem -> prose.line(Words.of(problem.cause())));
  }

  /** What ends the wizard when the readings are accepted. */
  void onAccept(Runnable ending) {
    finish = ending;
  }

  boolean awaitsReadings() {
    return table != null && !awaited().isEmpty();
  }

  /** Those that are ticked. */
  List<Proposal> wanted() {
    return IntStream.range(0, table.getItemCount())
        .filter(row -> table.getItem(row).getChecked())
        .mapToObj(row -> advice.orElseThrow().proposals().get(row))
        .toList();
  }

  Set<String> vetoes() {
    return changes.vetoes();
  }

  /** The ids of the readings that the engineer accepts along with the wanted schemes. */
  List<String> accepted() {
    return accepting ? awaited().stream().map(Reading::id).toList() : List.of();
  }

  private List<Reading> awaited() {
    Map<String, Reading> byId = new LinkedHashMap<>();
    wanted()
        .forEach(
            proposal ->
                proposal
                    .evaluation()
                    .awaitedReadings()
                    .forEach(reading -> byId.putIfAbsent(reading.id(), reading)));
    return List.copyOf(byId.values());
  }

  private void explain() {
    Optional<Proposal> chosen =
        advice
            .filter(found -> table.getSelectionIndex() >= 0)
            .map(found -> found.proposals().get(table.getSelectionIndex()));
    changes.show(chosen);
    prose.clear();
    chosen.ifPresent(this::judge);
    prose.list(Words.of("optimise.obstacles"), advice.map(Advice::obstacles).orElse(List.of()));
    prose.list(Words.of("optimise.readings"), awaited().stream().map(Words::told).toList());
    chosen.ifPresent(this::describe);
    prose.list(Words.of("optimise.also"), advice.map(Advice::notes).orElse(List.of()));
    awaiting.setText(
        Widgets.literal(
            Texts.of(
                "awaited", Text.join("; ", awaited().stream().map(Reading::clause).toList()))));
    Widgets.show(awaiting, awaitsReadings());
    Widgets.show(accept, awaitsReadings());
    Optional<String> warning =
        chosen.flatMap(
            proposal ->
                passes(proposal)
                    ? proposal.lastResort().map(loss -> Words.of("optimise.lastResort.hint", loss))
                    : Optional.of(Words.of("optimise.notPassing")));
    setMessage(warning.isPresent() ? warning.get() : null, warning.isPresent() ? WARNING : NONE);
    setPageComplete(!wanted().isEmpty());
  }

  private void judge(Proposal proposal) {
    prose.bold(
        Words.of(proposal.claim(kinds)) + "\n",
        passes(proposal) && proposal.lastResort().isEmpty() ? null : Palette.colour(Verdict.FAIL));
    prose.list(
        Words.of("optimise.failures"), proposal.failures().stream().map(Words::told).toList());
  }

  private void describe(Proposal proposal) {
    prose.list(Words.of("optimise.changes"), proposal.sacrifices());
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
    prose.list(Words.of("optimise.open"), proposal.openItems().stream().map(Words::title).toList());
    prose.list(Words.of("optimise.notes"), proposal.notes());
    prose.list(Words.of("bill.cost"), proposal.bill().notes());
  }

  private static String result(Proposal proposal) {
    return passes(proposal)
        ? Words.of(proposal.lastResort().isEmpty() ? "optimise.passes" : "optimise.lastResort")
        : Words.of("optimise.fails", proposal.failures().size());
  }

  private static boolean passes(Proposal proposal) {
    return !proposal.partial() && proposal.failures().isEmpty();
  }
}
