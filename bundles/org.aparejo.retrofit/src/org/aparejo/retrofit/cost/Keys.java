package org.aparejo.retrofit.cost;

import java.util.Locale;

/** The names that files, options and JSON use for constants. */
public final class Keys {
  private Keys() {}

  /** {@code TIE_BEAM} is {@code tie-beam}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
