package org.aparejo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** The running workbench, and real X11 input through xdotool. Call it on the UI thread. */
final class Screen {
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(20);

  private Screen() {}

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** The widgets of a type under a control, depth first. */
  static <T> List<T> all(Control root, Class<T> type) {
    List<T> found = new ArrayList<>(type.isInstance(root) ? List.of(type.cast(root)) : List.of());
    for (Control child : root instanceof Composite parent ? parent.getChildren() : new Control[0]) {
      found.addAll(all(child, type));
    }
    return found;
  }

  static <T> List<T> visible(Class<T> type) {
    return all(page().getWorkbenchWindow().getShell(), type).stream()
        .filter(each -> ((Control) each).isVisible())
        .toList();
  }

  /** Runs the event loop until the condition holds. */
  static void await(BooleanSupplier condition) {
    Display display = Display.getCurrent();
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    while (display.readAndDispatch() || !condition.getAsBoolean()) {
      assertThat(System.nanoTime() - deadline).as("the condition came true in time").isNegative();
      if (!display.readAndDispatch() && !condition.getAsBoolean()) {
        display.timerExec(10, () -> {});
        display.sleep();
      }
    }
  }

  static void point(Control control, int x, int y) {
    org.eclipse.swt.graphics.Point at = control.toDisplay(x, y);
    xdotool("mousemove", Integer.toString(at.x), Integer.toString(at.y));
  }

  static void xdotool(String... arguments) {
    ProcessBuilder builder = new ProcessBuilder("xdotool");
    builder.command().addAll(List.of(arguments));
    try {
      Process process = builder.start();
      await(() -> !process.isAlive());
      assertThat(process.exitValue()).isZero();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // GTK reads the button state when it handles a move, so each event is handled before the next.
    long settled = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(100);
    await(() -> System.nanoTime() > settled);
  }
}
