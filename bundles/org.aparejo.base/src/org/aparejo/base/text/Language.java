package org.aparejo.base.text;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A language that every text exists in. */
public enum Language {
  ENGLISH("en", '.'),
  SPANISH("es", ',');

  private final String code;
  private final char decimalMark;

  Language(String code, char decimalMark) {
    this.code = code;
    this.decimalMark = decimalMark;
  }

  /** The language with this ISO 639 code. */
  public static Optional<Language> of(String code) {
    return Stream.of(values()).filter(language -> language.code.equals(code)).findFirst();
  }

  /** Spanish on a Spanish system, else English. */
  public static Language ofSystem() {
    // The launcher sets the property: Java sees no language in a locale that is not installed.
    return of(System.getProperty("aparejo.language", Locale.getDefault().getLanguage()))
        .orElse(ENGLISH);
  }

  public String code() {
    return code;
  }

  public char decimalMark() {
    return decimalMark;
  }
}
