package org.aparejo.ui.design;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.aparejo.base.text.Catalog;
import org.aparejo.core.engine.Engine;
import org.aparejo.editing.Edit;
import org.aparejo.editing.Refusal;
import org.aparejo.editing.Rehearsal;
import org.aparejo.editing.Resizing;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/**
 * Sizes walls and tie elements in an open house, as one undoable step. The work is done on a copy,
 * off the UI thread, and is dropped if the house changes meanwhile.
 */
public final class Sizes {
  private static final Catalog TEXTS = new Catalog(Sizes.class);

  /** Work that ends sooner shows no window. */
  private static final int MOMENT_MS = 500;

  private final HouseSession session;
  private final Shell window;
  private final AtomicBoolean ended = new AtomicBoolean();

  private Sizes(HouseSession session) {
    this.session = session;
    window =
        new Shell(PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell(), SWT.DIALOG_TRIM);
    window.setText(word("sizing.title"));
    GridLayoutFactory.swtDefaults().margins(12, 12).applyTo(window);
    Widgets.label(window, word("sizing.running"));
    GridDataFactory.fillDefaults().applyTo(new ProgressBar(window, SWT.INDETERMINATE));
    GridDataFactory.swtDefaults()
        .align(SWT.END, SWT.CENTER)
        .applyTo(Widgets.button(window, word("sizing.cancel"), window::close));
    window.addListener(SWT.Close, event -> session.say(word("sizing.cancelled"), false));
    window.addDisposeListener(event -> ended.set(true));
    session.follow(
        window,
        changed -> {
          if (changed.contains(Aspect.HOUSE)) {
            // Later, since the edit that is being told of clears the status line.
            window.getDisplay().asyncExec(() -> session.say(word("sizing.stale"), false));
            window.dispose();
          }
        });
  }

  public static void wholeHouse(HouseSession session) {
    apply(session, Resizing::ofWholeHouse);
  }

  public static void apply(HouseSession session, Function<Resizing, Edit> edit) {
    session.flush();
    new Sizes(session).start(edit);
  }

  private void start(Function<Resizing, Edit> edit) {
    Rehearsal rehearsal = new Rehearsal(session.house(), session.scheme());
    Engine engine = session.engine();
    new Latest(window).ask(() -> rehearse(rehearsal, engine, edit), this::finish);
    Widgets.deferred(window, MOMENT_MS, this::showProgress).run();
  }

  /** Whatever stops it comes back as an edit that refuses, and so says why. */
  private Edit rehearse(Rehearsal rehearsal, Engine engine, Function<Resizing, Edit> edit) {
    try {
      return rehearsal.run(
          (house, scheme) -> edit.apply(new Resizing(engine, house, scheme)), ended::get);
    } catch (Refusal refusal) {
      return refusing(refusal);
    } catch (RuntimeException e) {
      if (!ended.get()) {
        ILog.of(Sizes.class).error("The house could not be sized", e);
      }
      return refusing(new Refusal(TEXTS.text("sizing.broke")));
    }
  }

  private static Edit refusing(Refusal refusal) {
    return new Edit(
        refusal.reason(),
        () -> {
          throw refusal;
        });
  }

  private void finish(Edit result) {
    // What is half typed is an edit too, and makes the result stale.
    session.flush();
    if (!window.isDisposed()) {
      window.dispose();
      session
          .apply(result)
          .ifPresent(changed -> session.say(Words.of("sizes.done", changed.size()), false));
    }
  }

  private void showProgress() {
    window.pack();
    Rectangle around = window.getParent().getBounds();
    window.setLocation(
        around.x + (around.width - window.getSize().x) / 2, around.y + around.height / 3);
    window.open();
  }

  private static String word(String key) {
    return Words.of(TEXTS.text(key));
  }
}
