package org.aparejo.ui.ide.steps;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.core.finding.Verdict;
import org.aparejo.editing.steps.JobProgress;
import org.aparejo.editing.steps.StepState;
import org.aparejo.model.casa.Scheme;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.session.HouseSession;
import org.aparejo.ui.session.Outcome;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/**
 * Keeps the steps of one open house up to date. It waits for edits to pause, and never slows one.
 */
public final class JobTracker {
  private static final int PAUSE_MS = 120;

  /** The other schemes are checked on the thread that an edit waits for. */
  private static final int LONG_PAUSE_MS = 700;

  private final HouseSession session;
  private final Control owner;
  private final Runnable soon;
  private Runnable listener = () -> {};
  private List<StepState> states = List.of();

  /** As found, and then under each scheme. Empty until they are known. */
  private List<Outcome> everyOutcome = List.of();

  private CompletableFuture<List<Outcome>> awaited = new CompletableFuture<>();

  /** It follows the house for as long as the owner lives. */
  public JobTracker(Control owner, HouseSession session) {
    this.owner = owner;
    this.session = session;
    soon = Widgets.deferred(owner, PAUSE_MS, this::update);
    Runnable later = Widgets.deferred(owner, LONG_PAUSE_MS, this::checkSchemes);
    session.follow(owner, changed -> houseChanged(changed, later));
    houseChanged(Set.of(Aspect.values()), later);
  }

  /** The five steps; none before the first check is done. */
  public List<StepState> states() {
    return states;
  }

  /** The first scheme that is known to pass, unless the house passes as found. */
  public Optional<Scheme> passingScheme() {
    return schemeWith(Verdict.PASS);
  }

  public void update() {
    Outcome shown = session.outcome();
    if (shown.verdict().isEmpty()) {
      return;
    }
    states =
        new JobProgress(
                session.house(),
                shown.evaluation(),
                shown.evaluation().isEmpty() ? shown.findings() : List.of(),
                Stream.concat(Stream.of(shown), everyOutcome.stream())
                    .flatMap(each -> each.verdict().stream())
                    .toList(),
                ExportLog.isCurrent(session.house()))
            .states();
    listener.run();
  }

  Optional<Scheme> schemeWith(Verdict verdict) {
    return IntStream.range(0, everyOutcome.size())
        .filter(index -> everyOutcome.get(index).verdict().equals(Optional.of(verdict)))
        .boxed()
        .findFirst()
        .filter(index -> index > 0)
        .map(index -> session.house().getSchemes().get(index - 1));
  }

  void tell(Runnable next) {
    listener = next;
  }

  private void houseChanged(Set<Aspect> changed, Runnable later) {
    if (changed.contains(Aspect.HOUSE)) {
      everyOutcome = List.of();
      awaited = new CompletableFuture<>();
      later.run();
    }
    if (changed.contains(Aspect.FINDINGS)) {
      soon.run();
    }
  }

  private void checkSchemes() {
    if (session.house().getSchemes().isEmpty()) {
      return;
    }
    Display display = owner.getDisplay();
    CompletableFuture<List<Outcome>> mine = session.checkAllSchemes();
    awaited = mine;
    mine.thenAcceptAsync(
        outcomes -> {
          if (awaited == mine && !owner.isDisposed()) {
            everyOutcome = outcomes;
            update();
          }
        },
        display::asyncExec);
  }
}
