package org.aparejo.core.finding;

import java.util.Set;
import org.aparejo.base.text.Text;

/**
 * Aparejo's choice where a code is unclear, or was not seen.
 *
 * @param id one word, such as {@code ais410.thin-walls}; it never changes, since houses store it
 * @param choice what is taken to hold
 * @param lenient whether a stricter reading is possible. A finding that would pass by it is then
 *     open until the engineer accepts it
 */
public record Reading(String id, Text clause, Text choice, Text reason, boolean lenient) {
  /** The safest of the possible readings, which applies by itself. */
  public static Reading safest(String id, Text clause, Text choice, Text reason) {
    return new Reading(id, clause, choice, reason, false);
  }

  /** One that the engineer must accept. */
  public static Reading lenient(String id, Text clause, Text choice, Text reason) {
    return new Reading(id, clause, choice, reason, true);
  }

  /** Whether it is lenient, and not among the ids of those accepted. */
  public boolean awaits(Set<String> accepted) {
    return lenient && !accepted.contains(id);
  }
}
