package org.aparejo.ui.views;

import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.ui.Words;

/** The texts of the verdict and the findings. */
final class Texts {
  private static final Catalog CATALOG = new Catalog(Texts.class);

  private Texts() {}

  static String of(String key, Object... arguments) {
    return Words.of(text(key, arguments));
  }

  static Text text(String key, Object... arguments) {
    return CATALOG.text(key, arguments);
  }
}
