package org.aparejo.ui.views;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.summary.DefectList;
import org.aparejo.editing.Parts;
import org.aparejo.model.casa.Storey;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.fixes.FixBar;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.PartInitException;

/**
 * One row a defect, what matters most first; or with elements selected, those that concern them.
 * Under the list are the chosen one's cause and fixes.
 */
@NonNullByDefault({})
public final class FindingsView extends HouseView {
  public static final String ID = "org.aparejo.ui.findings";

  /** After an edit the pane waits for this long, so that the plan and the verdict go first. */
  private static final int SETTLE_MS = 120;

  private final Set<String> toggled = new HashSet<>();
  private FindingList list;
  private DefectPane pane;
  private Runnable explainSoon;
  private List<Object> explained = List.of();

  /** The key of the heading that the user is on, which no choice of the session's tells. */
  private String heading = "";

  /** The names of the selected elements, kept while a finding is picked from what they leave. */
  private Set<String> filter = Set.of();

  @Override
  protected void createContents(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    list = new FindingList(parent, new Actions());
    pane = new DefectPane(parent, list.control(), this::showCalculation);
    explainSoon = Widgets.deferred(parent, SETTLE_MS, this::explain);
  }

  public FindingList list() {
    return list;
  }

  @Override
  protected void refresh(Set<Aspect> changed) {
    if (!changed.contains(Aspect.FINDINGS) && !changed.contains(Aspect.SELECTION)) {
      return;
    }
    if (changed.contains(Aspect.FINDINGS)) {
      pane.fixes().suspend();
      explained = List.of();
      explainSoon.run();
    } else {
      heading = "";
      explain();
    }
    if (session().isPresent() && outcome().verdict().isEmpty()) {
      list.blank();
      return;
    }
    if (session().flatMap(HouseSession::finding).isEmpty()) {
      filter =
          session().map(HouseSession::selection).orElse(List.of()).stream()
              .filter(each -> !(each instanceof Storey) && Parts.storeyOf(each).isPresent())
              .map(Parts::nameOf)
              .collect(Collectors.toSet());
    } else if (defect().filter(row -> !FindingLine.isWanted(row, filter)).isPresent()) {
      filter = Set.of();
    }
    relist(!changed.contains(Aspect.FINDINGS));
  }

  @Override
  public void setFocus() {
    list.control().setFocus();
  }

  private Optional<DefectList.Row> defect() {
    return session().flatMap(HouseSession::defect);
  }

  /** If told to, it unfolds what hides the chosen defect, as after a click on its mark. */
  private void relist(boolean unfolding) {
    boolean several = outcome().evaluation().filter(Evaluation::hasSeveralMethods).isPresent();
    List<FindingLine> lines = FindingLine.of(outcome().defects(), filter, toggled, several);
    int chosen = chosenAmong(lines);
    if (unfolding && chosen >= 0 && lines.get(chosen).folds() && !lines.get(chosen).open()) {
      toggle(lines.get(chosen));
      relist(false);
    } else {
      list.show(lines, chosen, language());
    }
  }

  /** The heading that the user is on, or the defect's own line, or else the one that holds it. */
  private int chosenAmong(List<FindingLine> lines) {
    Optional<DefectList.Row> defect = defect();
    Optional<Finding> finding = session().flatMap(HouseSession::finding);
    List<Predicate<FindingLine>> tests =
        List.of(
            line -> line.folds() && line.key().equals(heading),
            line -> !line.folds() && defect.filter(line.rows()::contains).isPresent(),
            line ->
                line.rows().stream().anyMatch(row -> finding.equals(Optional.of(row.finding()))));
    return tests.stream()
        .flatMapToInt(test -> IntStream.range(0, lines.size()).filter(i -> test.test(lines.get(i))))
        .findFirst()
        .orElse(-1);
  }

  private void toggle(FindingLine line) {
    if (!toggled.remove(line.key())) {
      toggled.add(line.key());
    }
  }

  private void explain() {
    Optional<Finding> finding = session().flatMap(HouseSession::finding);
    List<Object> wanted = List.of(finding, defect());
    if (wanted.equals(explained)) {
      return;
    }
    explained = wanted;
    finding.ifPresentOrElse(
        chosen -> pane.show(session().orElseThrow(), chosen, defect().map(DefectList.Row::part)),
        pane::hide);
  }

  private void showCalculation() {
    try {
      getSite().getPage().showView(CalculationView.ID);
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
  }

  private void showAll() {
    session().ifPresent(house -> house.select(List.of()));
  }

  private void openMenu(int x, int y) {
    Menu menu = new Menu(list.control());
    if (session().flatMap(HouseSession::finding).isPresent()) {
      pane.fixes().fill(menu);
      FixBar.addItem(menu, Texts.of("calculation.menu"), this::showCalculation);
    }
    if (!filter.isEmpty()) {
      FixBar.addItem(menu, Texts.of("showAll"), this::showAll);
    }
    menu.addListener(SWT.Hide, event -> menu.getDisplay().timerExec(SETTLE_MS, menu::dispose));
    menu.setLocation(x, y);
    menu.setVisible(menu.getItemCount() > 0);
  }

  private final class Actions implements FindingList.Listener {
    /** A rule's heading stands for all the defects of its first finding. */
    @Override
    public void chosen(FindingLine line) {
      HouseSession house = session().orElseThrow();
      switch (line.kind()) {
        case DEFECT, BRIEF -> house.choose(line.rows().get(0));
        case RULE -> {
          boolean wasShut = !line.open();
          house.choose(line.rows().get(0).finding());
          heading = line.key();
          // Passing over a folded rule with the arrows leaves it folded.
          if (wasShut) {
            toggle(line);
          }
          relist(false);
        }
        case FOLD, FILTER -> heading = line.key();
      }
    }

    @Override
    public void entered(FindingLine line) {
      if (line.kind() == FindingLine.Kind.FILTER) {
        showAll();
      } else if (line.kind() == FindingLine.Kind.FOLD || line.folds() && !line.open()) {
        toggled(line);
      } else {
        explain();
        pane.fixes().whenReady(pane.fixes().control()::setFocus);
      }
    }

    @Override
    public void toggled(FindingLine line) {
      toggle(line);
      heading = line.key();
      relist(false);
    }

    @Override
    public void menuWanted(int x, int y) {
      explain();
      pane.fixes().whenReady(() -> openMenu(x, y));
    }

    @Override
    public void escaped() {
      showAll();
    }
  }
}
