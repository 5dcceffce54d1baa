package org.aparejo.base.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A language that every text exists in, with the units that its reader wants.
 *
 * @param code of ISO 639
 */
public record Language(String code, char decimalMark, UnitSystem units) {
  public static final Language ENGLISH = new Language("en", '.', UnitSystem.SI);
  public static final Language SPANISH = new Language("es", ',', UnitSystem.SI);
  public static final List<Language> ALL = List.of(ENGLISH, SPANISH);

  /** The language with this code. */
  public static Optional<Language> of(String code) {
    return ALL.stream().filter(language -> language.code.equals(code)).findFirst();
  }

  /** Spanish on a Spanish system, else English. */
  public static Language ofSystem() {
    // The launcher sets the property: Java sees no language in a locale that is not installed.
    return of(System.getProperty("aparejo.language", Locale.getDefault().getLanguage()))
        .orElse(ENGLISH);
  }

  public Language with(UnitSystem other) {
    return new Language(code, decimalMark, other);
  }
}
