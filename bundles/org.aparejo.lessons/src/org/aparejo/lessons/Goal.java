package org.aparejo.lessons;

/**
 * Something that a step asks for. What cannot be told, as of a house that is still being checked,
 * is not met.
 */
public interface Goal {
  boolean isMet(Attempt attempt);
}
