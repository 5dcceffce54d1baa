package org.aparejo.ui;

import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Language;

/** Texts in the workbench's language. */
public final class Words {
  private static final Catalog CATALOG = new Catalog(Words.class);

  private Words() {}

  public static String of(String key, Object... arguments) {
    return of(CATALOG.text(key, arguments));
  }

  public static String of(org.aparejo.base.text.Text text) {
    return text.in(Language.ofSystem());
  }
}
