package org.aparejo.drawing.set.views;

import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;

/** The texts of this package. */
final class Texts {
  private static final Catalog CATALOG = new Catalog(Texts.class);

  private Texts() {}

  static Text of(String key, Object... arguments) {
    return CATALOG.text(key, arguments);
  }
}
