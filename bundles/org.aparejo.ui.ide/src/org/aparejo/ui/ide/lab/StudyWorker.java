package org.aparejo.ui.ide.lab;

import java.io.IOException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.aparejo.base.files.UserFiles;
import org.aparejo.base.input.BadInputException;
import org.aparejo.ui.Words;
import org.aparejo.ui.ide.Texts;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Works off the UI thread, and hands back only the answer to the last thing that it was asked. */
final class StudyWorker {
  /** One for all, since a study is not safe on two threads at once. */
  private static final ExecutorService THREAD =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread thread = new Thread(work, "Aparejo studies");
            thread.setDaemon(true);
            return thread;
          });

  /** It must touch neither a widget nor the open house. */
  interface Work<T> {
    T run() throws BadInputException, IOException;
  }

  private final Control owner;
  private final Consumer<String> refusal;
  private final AtomicInteger asked = new AtomicInteger();

  /** The consumer is told why work could not be done. */
  StudyWorker(Control owner, Consumer<String> refusal) {
    this.owner = owner;
    this.refusal = refusal;
    owner.addDisposeListener(event -> forget());
  }

  <T> void ask(Work<T> work, Consumer<T> answer) {
    int mine = asked.incrementAndGet();
    Display display = owner.getDisplay();
    THREAD.execute(
        () -> {
          if (asked.get() == mine) {
            Runnable reply = attempt(work, answer);
            if (asked.get() == mine) {
              display.asyncExec(() -> replyIfLatest(mine, reply));
            }
          }
        });
  }

  void forget() {
    asked.incrementAndGet();
  }

  private void replyIfLatest(int number, Runnable reply) {
    if (asked.get() == number) {
      reply.run();
    }
  }

  private <T> Runnable attempt(Work<T> work, Consumer<T> answer) {
    try {
      T result = work.run();
      return () -> answer.accept(result);
    } catch (BadInputException e) {
      return () -> refusal.accept(Words.of(e.problems().get(0).cause()));
    } catch (IOException e) {
      return () -> refusal.accept(Words.of(UserFiles.unwritable(e)));
    } catch (RuntimeException e) {
      ILog.of(StudyWorker.class).error("A study broke", e);
      return () -> refusal.accept(Texts.of("explorer.failed", e.toString()));
    }
  }
}
