package org.aparejo.ui.design;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/** Works something out off the UI thread, and shows only the answer to the last request. */
public final class Latest {
  private final Widget owner;
  private CompletableFuture<?> running = new CompletableFuture<Boolean>();

  public Latest(Widget owner) {
    this.owner = owner;
  }

  /** The work must touch no widget, and no house that is being edited. */
  public <T> void ask(Supplier<T> work, Consumer<T> show) {
    cancel();
    Display display = owner.getDisplay();
    CompletableFuture<T> mine = CompletableFuture.supplyAsync(work);
    running = mine;
    mine.whenCompleteAsync(
        (answer, fault) -> {
          if (running != mine || owner.isDisposed()) {
            return;
          }
          if (fault == null) {
            show.accept(answer);
          } else {
            ILog.of(Latest.class).error("Background work failed", fault);
          }
        },
        display::asyncExec);
  }

  public void cancel() {
    running.cancel(false);
    running = new CompletableFuture<Boolean>();
  }
}
