package org.aparejo.core.command;

import org.aparejo.base.text.Text;

/**
 * An option that a command takes.
 *
 * @param name with its dashes, such as {@code --scheme}
 * @param label what the help calls its value
 */
public record Option(String name, Kind kind, Text label, Text help) {
  /** How an option is given. */
  public enum Kind {
    FLAG,
    SINGLE,
    REPEATED
  }

  public static Option flag(String name, Text help) {
    return new Option(name, Kind.FLAG, Text.EMPTY, help);
  }

  public static Option single(String name, Text label, Text help) {
    return new Option(name, Kind.SINGLE, label, help);
  }

  public static Option repeated(String name, Text label, Text help) {
    return new Option(name, Kind.REPEATED, label, help);
  }
}
