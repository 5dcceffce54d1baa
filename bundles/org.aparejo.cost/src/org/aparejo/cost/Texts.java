package org.aparejo.cost;

import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;

/** The texts of this bundle. */
public final class Texts {
  private static final Catalog CATALOG = new Catalog(Texts.class);

  private Texts() {}

  static boolean has(String key) {
    return CATALOG.has(key);
  }

  public static Text of(String key, Object... arguments) {
    return CATALOG.text(key, arguments);
  }
}
