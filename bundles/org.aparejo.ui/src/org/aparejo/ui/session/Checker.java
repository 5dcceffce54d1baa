package org.aparejo.ui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aparejo.core.engine.Engine;
import org.aparejo.editing.Parts;
import org.aparejo.model.casa.House;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;

/** Checks copies of a house off the UI thread, and drops every answer but the latest. */
final class Checker {
  /** Most answers come within this, and can be shown with the edit instead of after a flicker. */
  private static final long PATIENCE_MS = 12;

  private final Engine engine;
  private final Prices prices = new Prices();
  private final Display display = Display.getCurrent();
  private final ExecutorService worker = Workers.single("Aparejo checks");
  private CompletableFuture<Outcome> latest = new CompletableFuture<>();

  Checker(Engine engine) {
    this.engine = engine;
  }

  /** Gives the outcome now if it is quick; else {@link Outcome#CHECKING}, and the outcome later. */
  Outcome check(House house, Path folder, Optional<String> scheme, Consumer<Outcome> later) {
    House copy = EcoreUtil.copy(house);
    cancel();
    CompletableFuture<Outcome> mine =
        CompletableFuture.supplyAsync(() -> outcome(copy, folder, scheme), worker);
    latest = mine;
    try {
      return mine.get(PATIENCE_MS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Outcome.CHECKING;
    } catch (ExecutionException | TimeoutException e) {
      mine.thenAcceptAsync(
          outcome -> {
            if (latest == mine) {
              later.accept(outcome);
            }
          },
          display::asyncExec);
      return Outcome.CHECKING;
    }
  }

  /** As found, and then under each scheme. */
  CompletableFuture<List<Outcome>> checkAll(House house, Path folder) {
    House copy = EcoreUtil.copy(house);
    return CompletableFuture.supplyAsync(
        () ->
            Stream.concat(
                    Stream.of(Optional.<String>empty()),
                    copy.getSchemes().stream().map(Parts::nameOf).map(Optional::of))
                .map(scheme -> outcome(copy, folder, scheme))
                .toList(),
        worker);
  }

  private Outcome outcome(House copy, Path folder, Optional<String> scheme) {
    return Outcome.of(engine, copy, scheme, () -> prices.of(copy, folder));
  }

  void cancel() {
    latest.cancel(false);
    latest = new CompletableFuture<>();
  }

  void dispose() {
    cancel();
    worker.shutdownNow();
  }
}
