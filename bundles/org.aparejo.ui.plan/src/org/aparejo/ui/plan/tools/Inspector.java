package org.aparejo.ui.plan.tools;

import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** The way from the drawing to the selection's fields. */
public final class Inspector {
  private static final String PROPERTIES = "org.aparejo.ui.properties";

  private Inspector() {}

  public static void show() {
    try {
      PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage().showView(PROPERTIES);
    } catch (PartInitException e) {
      throw new IllegalStateException("The view is part of the product", e);
    }
  }
}
