package org.aparejo.ui.session;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.aparejo.core.engine.Engine;
import org.aparejo.model.casa.House;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;

/** Checks copies of a house off the UI thread, and drops every answer but the latest. */
final class Checker {
  /** Most answers come within this, and can be shown with the edit instead of after a flicker. */
  private static final long PATIENCE_MS = 12;

  private final Engine engine;
  private final Display display = Display.getCurrent();
  private final ExecutorService worker = Workers.single("Aparejo checks");
  private CompletableFuture<Outcome> latest = new CompletableFuture<>();

  Checker(Engine engine) {
    this.engine = engine;
  }

  /** Gives the outcome now if it is quick; else {@link Outcome#CHECKING}, and the outcome later. */
  Outcome check(House house, Optional<String> scheme, Consumer<Outcome> later) {
    House copy = EcoreUtil.copy(house);
    cancel();
    CompletableFuture<Outcome> mine =
        CompletableFuture.supplyAsync(() -> Outcome.of(engine, copy, scheme), worker);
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

  void cancel() {
    latest.cancel(false);
    latest = new CompletableFuture<>();
  }

  void dispose() {
    cancel();
    worker.shutdownNow();
  }
}
