package org.aparejo.ui.session;

import java.util.List;

/**
 * Something about the file that the user must know.
 *
 * @param choices what can be done about it, in order
 */
public record Notice(String text, List<Choice> choices) {
  /** One button. */
  public record Choice(String label, Runnable action) {}
}
