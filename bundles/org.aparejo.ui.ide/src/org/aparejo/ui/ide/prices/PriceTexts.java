package org.aparejo.ui.ide.prices;

import org.aparejo.base.text.Catalog;
import org.aparejo.ui.Words;

/** The texts of the price editor, in the workbench's language. */
final class PriceTexts {
  private static final Catalog CATALOG = new Catalog(PriceTexts.class);

  private PriceTexts() {}

  static String of(String key, Object... arguments) {
    return Words.of(CATALOG.text(key, arguments));
  }
}
