package org.aparejo.ui.session;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.editing.Structure;
import org.aparejo.editing.files.Recovery;
import org.aparejo.editing.files.StoredHouse;
import org.aparejo.model.casa.House;
import org.aparejo.model.file.SalvagedHouse;
import org.aparejo.ui.Settings;
import org.aparejo.ui.Words;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.swt.widgets.Display;

/**
 * Keeps a session's work safe: loads and saves it, copies it while unsaved, and watches its file.
 */
public final class Keeper {
  private static final int COPY_DELAY_MS = 300;
  private static final int WATCH_MS = 1000;

  /** One thread for all, so that a copy is never written after it was discarded. */
  private static final ExecutorService COPIER = Workers.single("Aparejo recovery");

  private final HouseSession session;
  private final Recovery recovery = Settings.recovery();
  private final Display display = Display.getCurrent();
  private final Runnable watcher = this::watch;
  private final Runnable copier = this::copy;
  private StoredHouse stored;
  private Optional<Notice> notice = Optional.empty();
  private List<Problem> blocking = List.of();
  private boolean unreadable;
  private boolean conflictTold;

  /** Whether the file differs from the house for a reason other than an edit. */
  private boolean diverged;

  Keeper(HouseSession session, Path file) {
    this.session = session;
    stored = new StoredHouse(file);
  }

  public StoredHouse stored() {
    return stored;
  }

  public Optional<Notice> notice() {
    return notice;
  }

  public boolean isDirty() {
    return diverged || session.stack().isDirty() || session.hasPendingInput();
  }

  /** Whether there is no house to edit. */
  public boolean isUnreadable() {
    return unreadable;
  }

  /** On failure the work stays as it is, and the notice says why. */
  public boolean save(Path file) {
    session.flush();
    StoredHouse target = file.equals(stored.file()) ? stored : new StoredHouse(file);
    try {
      target.save(session.house());
    } catch (IOException | BadInputException e) {
      Object cause =
          e instanceof AccessDeniedException ? Words.text("file.readOnly") : Words.cause(e);
      tell(
          Words.of(
              "file.notSaved",
              file,
              e instanceof BadInputException bad ? bad.problems().get(0).cause() : cause));
      return false;
    }
    discardCopy();
    stored = target;
    boolean heldBack = !blocking.isEmpty();
    settle();
    session.bookkeep(CommandStack::markSaveLocation);
    if (heldBack) {
      session.houseChanged();
    }
    return true;
  }

  /** What was lost in reading, which holds back any verdict until the user has accepted it. */
  List<Problem> blocking() {
    return blocking;
  }

  void open() {
    load();
    session.bookkeep(CommandStack::flush);
    try {
      recovery.find(stored.file()).ifPresent(this::recover);
    } catch (BadInputException e) {
      tell(Words.of("file.notRecovered", e.problems().get(0).cause()));
    }
    display.timerExec(WATCH_MS, watcher);
  }

  void houseChanged() {
    display.timerExec(COPY_DELAY_MS, copier);
  }

  void dispose() {
    display.timerExec(-1, watcher);
    display.timerExec(-1, copier);
    discardCopy();
  }

  /** As an edit, so that what it replaces can be had back. */
  private void load() {
    try {
      SalvagedHouse read = stored.read();
      settle();
      blocking = read.losses();
      if (!blocking.isEmpty()) {
        notice =
            Optional.of(
                new Notice(
                    Words.of("file.salvaged"),
                    List.of(new Notice.Choice(Words.of("file.accept"), this::keepMine))));
      }
      // Selecting nothing has it checked even where the file is empty and so changes nothing.
      session.applyAndSelect(Structure.replace(session.house(), read.loaded().house()));
      session.bookkeep(CommandStack::markSaveLocation);
    } catch (BadInputException e) {
      unreadable = session.house().eContents().isEmpty();
      diverged = !unreadable;
      blocking = unreadable ? e.problems() : blocking;
      tell(
          Words.of(
              "file.unreadable",
              e.problems().get(0).in(String.valueOf(stored.file().getFileName()))));
      session.houseChanged();
    }
  }

  private void recover(House unsaved) {
    if (unreadable || !EcoreUtil.equals(unsaved, session.house())) {
      // What was lost in reading is lost from the unsaved work too, and is still to be accepted.
      blocking = unreadable ? List.of() : blocking;
      unreadable = false;
      session.apply(Structure.replace(session.house(), unsaved));
      offerBoth("file.recovered");
    }
  }

  private void watch() {
    display.timerExec(WATCH_MS, watcher);
    if (!stored.looksChanged()) {
      return;
    }
    if (isDirty()) {
      // Not acknowledged, so that saving still asks before it overwrites the other's work.
      if (!conflictTold && blocking.isEmpty()) {
        conflictTold = true;
        offerBoth("file.changed");
      }
    } else {
      load();
      if (notice.isEmpty()) {
        tell(Words.of("file.reloaded"));
      }
    }
  }

  private void offerBoth(String key) {
    notice =
        Optional.of(
            new Notice(
                Words.of(key),
                List.of(
                    new Notice.Choice(Words.of("file.keep"), this::keepMine),
                    new Notice.Choice(Words.of("file.useSaved"), this::load))));
    session.fire(Aspect.FILE);
  }

  private void keepMine() {
    stored.acknowledge();
    settle();
    diverged = true;
    session.houseChanged();
  }

  private void settle() {
    notice = Optional.empty();
    blocking = List.of();
    unreadable = false;
    conflictTold = false;
    diverged = false;
  }

  private void tell(String text) {
    Runnable close =
        () -> {
          notice = Optional.empty();
          session.fire(Aspect.FILE);
        };
    // A notice that holds back the verdict must keep its way out.
    Runnable action = blocking.isEmpty() ? close : this::keepMine;
    notice =
        Optional.of(
            new Notice(
                text,
                unreadable
                    ? List.of()
                    : List.of(
                        new Notice.Choice(
                            Words.of(blocking.isEmpty() ? "file.close" : "file.accept"), action))));
    session.fire(Aspect.FILE);
  }

  private void copy() {
    if (!isDirty()) {
      discardCopy();
      return;
    }
    Path file = stored.file();
    House copy = EcoreUtil.copy(session.house());
    COPIER.execute(
        () -> {
          try {
            recovery.keep(file, copy);
          } catch (IOException | BadInputException e) {
            display.asyncExec(() -> session.say(Words.of("file.notCopied", Words.cause(e)), true));
          }
        });
  }

  private void discardCopy() {
    Path file = stored.file();
    CompletableFuture.runAsync(
            () -> {
              try {
                recovery.discard(file);
              } catch (IOException e) {
                ILog.of(Keeper.class).warn("A copy of unsaved work could not be deleted", e);
              }
            },
            COPIER)
        .join();
  }
}
