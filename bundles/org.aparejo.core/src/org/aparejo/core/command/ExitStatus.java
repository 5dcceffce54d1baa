package org.aparejo.core.command;

/** How a command ended. Each constant outweighs those before it, and its ordinal is its code. */
public enum ExitStatus {
  /** Done, and for a check, passed. */
  DONE,
  NOT_PASSED,
  /** Bad input or usage. */
  BAD_INPUT,
  INTERNAL_ERROR;

  public int code() {
    return ordinal();
  }

  public ExitStatus worse(ExitStatus other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
