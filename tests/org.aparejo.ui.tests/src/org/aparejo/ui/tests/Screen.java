package org.aparejo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.ui.forms.FieldsForm;
import org.aparejo.ui.ide.window.Perspective;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** The running workbench, and real X11 input through xdotool. Call it on the UI thread. */
final class Screen {
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(20);

  private Screen() {}

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** Brings a view to the front, and leaves the keyboard where it is. */
  static IViewPart raise(String viewId) {
    try {
      IViewPart view = page().showView(viewId, null, IWorkbenchPage.VIEW_CREATE);
      page().bringToTop(view);
      return view;
    } catch (PartInitException e) {
      throw new AssertionError(e);
    }
  }

  /** As at a first start. Resetting the perspective would do it too, but is slow. */
  static void restoreLayout() {
    if (page().isPageZoomed()) {
      // With its editor closed, toggling the zoom would maximise a view in its place.
      page().resetPerspective();
    }
    Perspective.show(page(), Perspective.ASSESS);
    Stream.of(page().getViewReferences())
        .filter(view -> !view.getId().matches(".*\\.(verdict|findings|properties|calculation)"))
        .forEach(page()::hideView);
    raise("org.aparejo.ui.findings");
  }

  /** Goes down from the menu bar through the items that start so, and runs the last. */
  static void choose(String... path) {
    MenuItem chosen = item(page().getWorkbenchWindow().getShell().getMenuBar(), path[0]);
    Deque<Menu> open = new ArrayDeque<>();
    for (int depth = 1; depth < path.length; depth++) {
      open.push(chosen.getMenu());
      chosen.getMenu().notifyListeners(SWT.Show, new Event());
      chosen = item(chosen.getMenu(), path[depth]);
    }
    open.forEach(menu -> menu.notifyListeners(SWT.Hide, new Event()));
    chosen.setSelection(!chosen.getSelection());
    chosen.notifyListeners(SWT.Selection, new Event());
  }

  private static MenuItem item(Menu menu, String start) {
    return Stream.of(menu.getItems())
        .filter(each -> each.getText().replace("&", "").startsWith(start))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No item starts with " + start));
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

  /** Lets timers and background work run for a while. */
  static void idle(long milliseconds) {
    long until = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(milliseconds);
    await(() -> System.nanoTime() > until);
  }

  /** Presses this button of the next dialog to open. */
  static void answerNextDialog(String button) {
    inNextDialog(List.of(button));
  }

  /** Presses these buttons of the next dialog in turn, each as soon as it can be pressed. */
  static void inNextDialog(List<String> buttons) {
    Display display = Display.getCurrent();
    Optional<Button> next =
        Stream.of(display.getShells())
            .filter(
                shell ->
                    shell.getData() instanceof org.eclipse.jface.window.Window && shell.isVisible())
            .flatMap(shell -> all(shell, Button.class).stream())
            .filter(
                each ->
                    each.isVisible()
                        && each.isEnabled()
                        && each.getText().replace("&", "").equals(buttons.get(0)))
            .findFirst();
    List<String> rest = buttons.subList(next.isPresent() ? 1 : 0, buttons.size());
    if (!rest.isEmpty()) {
      display.timerExec(50, () -> inNextDialog(rest));
    }
    next.ifPresent(found -> found.notifyListeners(SWT.Selection, new Event()));
  }

  static void press(String button) {
    await(() -> visible(Button.class).stream().anyMatch(each -> each.getText().equals(button)));
    visible(Button.class).stream()
        .filter(each -> each.getText().equals(button))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
    idle(50);
  }

  /** The visible control that edits a feature, once there is one, scrolled into sight. */
  static <T extends Control> T field(Class<T> type, String feature) {
    Supplier<Optional<T>> found =
        () ->
            visible(type).stream()
                .filter(each -> feature.equals(each.getData(FieldsForm.FEATURE)))
                .findFirst();
    await(() -> found.get().isPresent());
    T control = found.get().orElseThrow();
    // The form settles on its columns, and may be taller than its place.
    idle(20);
    for (Composite holder = control.getParent(); holder != null; holder = holder.getParent()) {
      if (holder instanceof ScrolledComposite scroller) {
        scroller.showControl(control);
      }
    }
    return control;
  }

  static String labels() {
    return visible(Label.class).stream().map(Label::getText).collect(Collectors.joining("\n"));
  }

  static void click(Control control, int x, int y) {
    point(control, x, y);
    xdotool("click", "1");
  }

  static void key(String... keys) {
    Stream.of(keys).forEach(key -> xdotool("key", key));
  }

  static void type(String text) {
    xdotool("type", "--", text);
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
    idle(100);
  }

  /** Does something with the next dialog, once it is on the screen. */
  static void whenDialogShows(Consumer<org.eclipse.swt.widgets.Shell> action) {
    Display display = Display.getCurrent();
    display.timerExec(
        50,
        () ->
            Stream.of(display.getShells())
                .filter(
                    shell ->
                        shell.isVisible()
                            && (shell.getData() instanceof WizardDialog
                                || shell.getData() instanceof InputDialog))
                .findFirst()
                .ifPresentOrElse(action, () -> whenDialogShows(action)));
  }

  /** The dialog that is open, if it has this title. */
  static Optional<Shell> dialog(String title) {
    return Stream.of(Display.getCurrent().getShells())
        .filter(shell -> shell.isVisible() && shell.getText().equals(title))
        .findFirst();
  }

  /** All that a dialog's labels, buttons and prose say. */
  static String words(Control root) {
    return Stream.of(
            all(root, Label.class).stream().map(Label::getText),
            all(root, Button.class).stream().map(Button::getText),
            all(root, StyledText.class).stream().map(StyledText::getText))
        .flatMap(each -> each)
        .collect(Collectors.joining("\n"));
  }

  static Button button(Control root, String start) {
    return all(root, Button.class).stream()
        .filter(each -> each.isVisible() && each.getText().replace("&", "").startsWith(start))
        .findFirst()
        .orElseThrow();
  }

  static void push(Control root, String start) {
    button(root, start).notifyListeners(SWT.Selection, new Event());
  }

  /**
   * Opens a dialog and goes through it in steps, each as soon as the dialog is no longer busy. The
   * last must close it. A step that fails closes it too, and fails the test.
   */
  static void converse(Runnable opener, String title, List<Consumer<Shell>> steps) {
    Deque<Consumer<Shell>> left = new ArrayDeque<>(steps);
    List<Throwable> faults = new ArrayList<>();
    step(title, left, faults);
    opener.run();
    await(() -> left.isEmpty() && dialog(title).isEmpty());
    if (!faults.isEmpty()) {
      throw new AssertionError(faults.get(0));
    }
  }

  private static void step(String title, Deque<Consumer<Shell>> left, List<Throwable> faults) {
    Display.getCurrent()
        .timerExec(
            300,
            () -> {
              dialog(title)
                  .filter(shell -> button(shell, "Cancel").isEnabled())
                  .ifPresent(
                      shell -> {
                        try {
                          left.remove().accept(shell);
                        } catch (AssertionError | RuntimeException e) {
                          faults.add(e);
                          left.clear();
                          shell.close();
                        }
                      });
              if (!left.isEmpty()) {
                step(title, left, faults);
              }
            });
  }
}
