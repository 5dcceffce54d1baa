package org.aparejo.base.input;

import java.util.List;
import org.aparejo.base.text.Text;

/**
 * One fault in the input.
 *
 * @param place an element's id, or its path such as {@code //@site}; empty for the file as a whole
 * @param line in the file, from 1; 0 where it is not known
 */
public record Problem(String place, int line, Text cause) {
  /** A fault of an element. Whoever read the file adds the line. */
  public static Problem at(String place, Text cause) {
    return new Problem(place, 0, cause);
  }

  public static Problem onLine(int line, Text cause) {
    return new Problem("", line, cause);
  }

  /** In the form that editors and build tools know: {@code file:line: cause}. */
  public Text in(String file) {
    return Text.join(": ", List.of(Text.verbatim(line > 0 ? file + ":" + line : file), cause));
  }
}
