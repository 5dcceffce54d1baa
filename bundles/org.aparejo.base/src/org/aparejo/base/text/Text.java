package org.aparejo.base.text;

import java.util.Collection;
import java.util.List;

/** Something to be read. Implementations are immutable. */
public interface Text {
  Text EMPTY = verbatim("");

  String in(Language language);

  /**
   * With line breaks and terminal controls made spaces, so that a user's text cannot pose as ours.
   */
  default String onOneLine(Language language) {
    return in(language).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069]", " ");
  }

  /** Words that are the same in every language, such as an id or the engineer's own note. */
  static Text verbatim(String words) {
    return new Verbatim(words);
  }

  static Text join(String separator, List<? extends Text> parts) {
    return new Joined(separator, List.copyOf(parts));
  }

  /** Names in a row, separated by commas. */
  static Text list(Collection<String> names) {
    return verbatim(String.join(", ", names));
  }
}
