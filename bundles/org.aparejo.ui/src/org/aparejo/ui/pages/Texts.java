package org.aparejo.ui.pages;

import org.aparejo.base.text.Catalog;
import org.aparejo.ui.Words;

/** The texts of the pages, in the workbench's language. */
final class Texts {
  private static final Catalog CATALOG = new Catalog(Texts.class);

  private Texts() {}

  static String of(String key, Object... arguments) {
    return Words.of(CATALOG.text(key, arguments));
  }
}
