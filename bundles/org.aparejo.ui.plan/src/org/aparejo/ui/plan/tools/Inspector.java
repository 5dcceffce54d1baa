package org.aparejo.ui.plan.tools;

import java.util.stream.Stream;
import org.aparejo.ui.forms.FieldsForm;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** The way from the drawing to the selection's fields. */
public final class Inspector {
  private static final String PROPERTIES = "org.aparejo.ui.properties";

  /** The fields of a new selection are made a moment after it. */
  private static final int WAIT_MILLISECONDS = 60;

  private Inspector() {}

  /** The keyboard goes to the first figure, past the name. */
  public static void show() {
    try {
      PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage().showView(PROPERTIES);
      Display.getCurrent().timerExec(WAIT_MILLISECONDS, Inspector::focusFirstFigure);
    } catch (PartInitException e) {
      throw new IllegalStateException("The view is part of the product", e);
    }
  }

  private static void focusFirstFigure() {
    Stream.iterate(
            Display.getCurrent().getFocusControl(),
            at -> at != null && !(at instanceof CTabFolder),
            Control::getParent)
        .flatMap(Inspector::within)
        .filter(
            each ->
                each instanceof org.eclipse.swt.widgets.Text
                    && each.isVisible()
                    && each.isEnabled())
        .filter(
            each -> each.getData(FieldsForm.FEATURE) instanceof String name && !name.equals("id"))
        .findFirst()
        .ifPresent(Control::setFocus);
  }

  private static Stream<Control> within(Control control) {
    return control instanceof Composite parent
        ? Stream.of(parent.getChildren()).flatMap(Inspector::within)
        : Stream.of(control);
  }
}
