package org.aparejo.ui.plan.tools;

import java.util.Optional;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.ui.Words;

/** The texts of this bundle, in the workbench's language. */
public final class Texts {
  private static final Catalog CATALOG = new Catalog(Texts.class);

  private Texts() {}

  public static String of(String key, Object... arguments) {
    return Words.of(CATALOG.text(key, arguments));
  }

  /** For where a text is kept rather than shown. */
  public static Text text(String key, Object... arguments) {
    return CATALOG.text(key, arguments);
  }

  public static Optional<String> ifAny(String key) {
    return CATALOG.has(key) ? Optional.of(of(key)) : Optional.empty();
  }
}
