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
    char[] words = in(language).toCharArray();
    for (int i = 0; i < words.length; i++) {
      // The two ranges hold the separators of lines and the marks that reverse the writing.
      if (Character.isISOControl(words[i])
          || words[i] >= 0x2028 && words[i] <= 0x202e
          || words[i] >= 0x2066 && words[i] <= 0x2069) {
        words[i] = ' ';
      }
    }
    return new String(words);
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
