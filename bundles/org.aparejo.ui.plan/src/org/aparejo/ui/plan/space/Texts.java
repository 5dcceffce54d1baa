package org.aparejo.ui.plan.space;

import org.aparejo.base.text.Catalog;
import org.aparejo.ui.Words;

/** The texts of the 3D page. */
public final class Texts {
  private static final Catalog CATALOG = new Catalog(Texts.class);

  private Texts() {}

  public static String of(String key, Object... arguments) {
    return Words.of(CATALOG.text(key, arguments));
  }
}
