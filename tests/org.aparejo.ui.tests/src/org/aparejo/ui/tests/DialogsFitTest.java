package org.aparejo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** Spanish is the longer language. */
class DialogsFitTest extends OpenHouse {
  private static final String LANGUAGE = "aparejo.language";

  /** A screen of 1366×768, less a task bar. */
  private static final Point ROOM = new Point(1366, 720);

  private final List<String> opened = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  @Test
  void everyDialogOfTheMenusFitsALaptopInSpanish() throws Exception {
    openExample("bogota-informal");
    String before = System.setProperty(LANGUAGE, "es");
    try {
      // The fixed menus keep the language of the start.
      measure("File", "New house");
      measure("File", "New project");
      measure("File", "Report and drawings");
      measure("File", "Preferences");
      measure("Prices", "Edit prices");
      measure("Help", "Install");
      measure("Help", "About");
    } finally {
      System.setProperty(LANGUAGE, before);
    }
    assertThat(opened).hasSize(7).contains("Casa nueva", "Memoria y planos", "Preferencias");
    assertThat(faults).isEmpty();
  }

  private void measure(String menu, String item) {
    int before = opened.size();
    measureNextDialog();
    Screen.choose(menu, item);
    Screen.await(() -> opened.size() > before);
    editor.getSite().getShell().forceActive();
  }

  private void measureNextDialog() {
    Display display = Display.getCurrent();
    display.timerExec(
        200,
        () ->
            Stream.of(display.getShells())
                .filter(shell -> shell.isVisible() && shell.getData() instanceof Window)
                .findFirst()
                .ifPresentOrElse(this::measureAndClose, this::measureNextDialog));
  }

  private void measureAndClose(Shell dialog) {
    opened.add(dialog.getText());
    if (dialog.getSize().x > ROOM.x || dialog.getSize().y > ROOM.y) {
      faults.add(dialog.getText() + " is " + dialog.getSize());
    }
    for (Control control : Screen.all(dialog, Control.class)) {
      boolean isInput =
          control instanceof Button || control instanceof Text || control instanceof Combo;
      if (isInput && control.isVisible() && !isWhole(control)) {
        faults.add(dialog.getText() + " cuts " + control);
      }
    }
    dialog.close();
  }

  /**
   * Whether it is on the screen and within all that holds it, and a button has room for its text.
   */
  private static boolean isWhole(Control control) {
    Rectangle bounds = onScreen(control);
    for (Control holder = control.getParent();
        !(holder instanceof Shell);
        holder = holder.getParent()) {
      // A list that scrolls need only be wide enough.
      if (holder instanceof ScrolledComposite) {
        Rectangle list = onScreen(holder);
        return isWhole(holder) && bounds.x + bounds.width <= list.x + list.width;
      }
    }
    Rectangle seen = bounds.intersection(control.getDisplay().getBounds());
    for (Control holder = control.getParent();
        !(holder instanceof Shell);
        holder = holder.getParent()) {
      seen = seen.intersection(onScreen(holder));
    }
    Shell dialog = control.getShell();
    seen = seen.intersection(control.getDisplay().map(dialog, null, dialog.getClientArea()));
    return seen.equals(bounds)
        && !(control instanceof Button
            && control.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > bounds.width);
  }

  private static Rectangle onScreen(Control control) {
    return control.getDisplay().map(control.getParent(), null, control.getBounds());
  }
}
