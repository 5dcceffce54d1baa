package org.aparejo.core.loader;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Runs a plug-in's code on another thread, so that the product outlives code that never returns.
 */
final class Watchdog {
  private static final ThreadLocal<Boolean> WATCHED = ThreadLocal.withInitial(() -> false);
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread =
                new Thread(
                    () -> {
                      WATCHED.set(true);
                      work.run();
                    },
                    "Aparejo plug-in");
            thread.setDaemon(true);
            return thread;
          });

  private final int seconds;

  /** Java cannot stop a thread, so code that hung once is not given another. */
  private volatile boolean hung;

  Watchdog(int seconds) {
    this.seconds = seconds;
  }

  /** Whether this thread is being waited for already. */
  static boolean isWatching() {
    return WATCHED.get();
  }

  <R> R run(Callable<R> work) throws ExecutionException, TimeoutException {
    if (hung) {
      throw new TimeoutException();
    }
    Future<R> running = THREADS.submit(work);
    try {
      return running.get(seconds, TimeUnit.SECONDS);
    } catch (TimeoutException e) {
      hung = true;
      throw e;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ExecutionException(new IllegalStateException(e));
    } finally {
      running.cancel(true);
    }
  }
}
