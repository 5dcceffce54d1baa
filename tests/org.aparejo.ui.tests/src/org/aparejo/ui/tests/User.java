package org.aparejo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.aparejo.ui.forms.FieldsForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/**
 * Someone at the real mouse and keys, who counts each click, key command and typed entry. The user
 * has a thread of their own, so a modal dialog does not stop them.
 */
final class User {
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(60);
  private static final long GLANCE_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

  private final Display display = Display.getCurrent();
  private int actions;

  private User() {}

  /** Call it on the UI thread, which it keeps running until the work is over. */
  static void does(Consumer<User> work) {
    User user = new User();
    Shell window = Screen.page().getWorkbenchWindow().getShell();
    window.forceActive();
    CompletableFuture<?> over =
        CompletableFuture.runAsync(() -> work.accept(user), job -> new Thread(job, "user").start());
    over.whenComplete(
        (any, fault) ->
            user.display.asyncExec(
                () ->
                    Stream.of(window.getShells())
                        .filter(shell -> !shell.isDisposed() && shell.isVisible())
                        .forEach(Shell::close)));
    while (user.display.readAndDispatch() || !over.isDone()) {
      if (!user.display.readAndDispatch() && !over.isDone()) {
        user.display.sleep();
      }
    }
    over.join();
  }

  /** The actions since this was last asked. */
  int takeCount() {
    int count = actions;
    actions = 0;
    return count;
  }

  /** The UI thread answers only when it has handled all the input that was sent. */
  <T> T see(Supplier<T> sight) {
    return CompletableFuture.supplyAsync(sight, display::asyncExec).join();
  }

  void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    while (!see(condition::getAsBoolean)) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError("Waited for " + what + ", and saw:\n" + see(Screen::labels));
      }
      LockSupport.parkNanos(GLANCE_NANOS);
    }
  }

  <T> T find(String what, Supplier<Optional<T>> search) {
    await(what, () -> search.get().isPresent());
    return see(search).orElseThrow();
  }

  void awaitFocus(Control control) {
    await("the keyboard in " + see(control::toString), control::isFocusControl);
  }

  /** The visible control that edits a feature. */
  <T extends Control> T field(Class<T> type, String feature) {
    return find(
        feature,
        () ->
            Screen.visible(type).stream()
                .filter(each -> feature.equals(each.getData(FieldsForm.FEATURE)))
                .findFirst());
  }

  void press(String... keys) {
    for (String key : keys) {
      actions++;
      xdotool("key", key);
    }
  }

  /** Types the text and the key that ends it. */
  void type(String text, String key) {
    xdotool("type", "--", text);
    press(key);
  }

  /** Types the text, and takes the first of the values that are then suggested. */
  void complete(String text) {
    xdotool("type", "--", text);
    await(
        "a suggestion", () -> Stream.of(display.getShells()).filter(Shell::isVisible).count() > 1);
    press("Return");
  }

  void enter(String... entries) {
    Stream.of(entries).forEach(entry -> type(entry, "Return"));
  }

  void click(Control control) {
    click(see(() -> control.toDisplay(12, control.getSize().y / 2)));
  }

  void click(Point onScreen) {
    actions++;
    xdotool("mousemove", Integer.toString(onScreen.x), Integer.toString(onScreen.y));
    xdotool("click", "1");
  }

  /** Two clicks. SWT cannot say where a row of the open list is, so keys stand for the second. */
  void pick(Combo combo, String item) {
    int index = see(() -> combo.indexOf(item));
    assertThat(index).as(item).isNotNegative();
    click(combo);
    xdotool("key", "Home");
    Collections.nCopies(index, "Down").forEach(key -> xdotool("key", key));
    press("Return");
    await(item, () -> combo.getText().equals(item));
  }

  private void xdotool(String... arguments) {
    ProcessBuilder builder = new ProcessBuilder("xdotool");
    builder.command().addAll(List.of(arguments));
    try {
      assertThat(builder.start().onExit().join().exitValue()).isZero();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    see(() -> true);
  }
}
