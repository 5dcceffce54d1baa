package org.aparejo.ui;

import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;

/** Runs work off the UI thread while a dialog says so, if it takes more than a moment. */
public final class Waiting {
  private static final int MOMENT_MS = 400;

  private Waiting() {}

  public static void run(org.eclipse.swt.widgets.Shell parent, String what, Runnable work) {
    org.eclipse.jface.dialogs.ProgressMonitorDialog dialog =
        new org.eclipse.jface.dialogs.ProgressMonitorDialog(parent);
    CompletableFuture<@Nullable Void> running = CompletableFuture.runAsync(work);
    try {
      running.get(MOMENT_MS, TimeUnit.MILLISECONDS);
    } catch (TimeoutException | ExecutionException notYet) {
      try {
        dialog.run(
            true,
            false,
            monitor -> {
              monitor.beginTask(what, IProgressMonitor.UNKNOWN);
              running.join();
            });
      } catch (InvocationTargetException | InterruptedException e) {
        throw new IllegalStateException(e);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
