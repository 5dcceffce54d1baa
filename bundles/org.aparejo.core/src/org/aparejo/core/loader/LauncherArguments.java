package org.aparejo.core.loader;

import java.util.List;
import java.util.stream.Stream;

/**
 * The launcher puts a colon before each of the user's arguments, so that Equinox leaves them be.
 */
public final class LauncherArguments {
  private LauncherArguments() {}

  public static List<String> unwrap(String[] given) {
    return Stream.of(given).map(each -> each.startsWith(":") ? each.substring(1) : each).toList();
  }
}
