package org.aparejo.ui.ide;

import org.aparejo.base.text.Catalog;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;

/** The texts of this bundle, in the workbench's language. */
public final class Texts {
  private static final Catalog CATALOG = new Catalog(Texts.class);

  private Texts() {}

  public static String of(String key, Object... arguments) {
    return Words.of(CATALOG.text(key, arguments));
  }

  public static boolean has(String key) {
    return CATALOG.has(key);
  }

  /** Tells that something could not be done, and why. */
  public static void complain(String key, Exception cause) {
    String why = Words.of(Words.cause(cause));
    MessageDialog.openError(
        Display.getCurrent().getActiveShell(), "Aparejo", Widgets.literal(of(key, why)));
  }
}
