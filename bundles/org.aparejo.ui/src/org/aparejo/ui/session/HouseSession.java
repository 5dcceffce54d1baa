package org.aparejo.ui.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.extension.ContributionException;
import org.aparejo.core.extension.Contributions;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.report.HouseResult;
import org.aparejo.model.file.LoadedHouse;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/** One open house: its scheme, its findings and the finding in hand. Use it on the UI thread. */
public final class HouseSession {
  private final Engine engine = new Engine(Contributions.installed());
  private final Path file;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private Optional<String> scheme = Optional.empty();
  private List<String> schemes = List.of();
  private Optional<HouseResult> result = Optional.empty();
  private Optional<Finding> finding = Optional.empty();
  private int request;

  public HouseSession(Path file) {
    this.file = file;
    assess();
  }

  /** Told whenever anything here changes. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  /** Empty while the house is being checked. */
  public Optional<HouseResult> result() {
    return result;
  }

  public Optional<Evaluation> evaluation() {
    return result
        .filter(HouseResult.Assessed.class::isInstance)
        .map(assessed -> ((HouseResult.Assessed) assessed).evaluation());
  }

  /** The ids of the house's schemes. */
  public List<String> schemes() {
    return schemes;
  }

  public Optional<String> scheme() {
    return scheme;
  }

  public void chooseScheme(Optional<String> id) {
    scheme = id;
    assess();
  }

  public Optional<Finding> finding() {
    return finding;
  }

  public void chooseFinding(Optional<Finding> chosen) {
    finding = chosen;
    listeners.forEach(Runnable::run);
  }

  private void assess() {
    int number = ++request;
    Optional<String> wanted = scheme;
    Display display = Display.getCurrent();
    result = Optional.empty();
    chooseFinding(Optional.empty());
    Job.createSystem(
            "Assess " + file,
            (ICoreRunnable)
                monitor -> {
                  List<String> found = new ArrayList<>();
                  HouseResult outcome = evaluate(wanted, found);
                  if (!display.isDisposed()) {
                    display.asyncExec(() -> accept(number, outcome, found));
                  }
                })
        .schedule();
  }

  private HouseResult evaluate(Optional<String> wanted, List<String> foundSchemes) {
    try {
      LoadedHouse loaded = engine.open(file);
      loaded.house().getSchemes().forEach(each -> foundSchemes.add(String.valueOf(each.getId())));
      return new HouseResult.Assessed(file.toString(), engine.evaluate(loaded, wanted, List.of()));
    } catch (BadInputException e) {
      return new HouseResult.Refused(file.toString(), e.problems());
    } catch (ContributionException e) {
      return new HouseResult.Refused(file.toString(), List.of(Problem.onLine(0, e.text())));
    }
  }

  private void accept(int number, HouseResult outcome, List<String> foundSchemes) {
    // The answer to an earlier request is stale.
    if (number == request) {
      result = Optional.of(outcome);
      schemes = List.copyOf(foundSchemes);
      listeners.forEach(Runnable::run);
    }
  }
}
