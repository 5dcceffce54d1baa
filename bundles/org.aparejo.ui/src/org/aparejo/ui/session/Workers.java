package org.aparejo.ui.session;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Background threads that never keep the workbench from closing. */
public final class Workers {
  private Workers() {}

  public static ExecutorService single(String name) {
    return Executors.newSingleThreadExecutor(
        work -> {
          Thread thread = new Thread(work, name);
          thread.setDaemon(true);
          return thread;
        });
  }
}
