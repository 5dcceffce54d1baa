package org.aparejo.ui.retrofit;

import org.aparejo.base.text.Catalog;
import org.aparejo.ui.Words;

/** The texts of this package. */
final class Texts {
  static final Catalog CATALOG = new Catalog(Texts.class);

  private Texts() {}

  static String of(String key, Object... arguments) {
    return Words.of(CATALOG.text(key, arguments));
  }
}
