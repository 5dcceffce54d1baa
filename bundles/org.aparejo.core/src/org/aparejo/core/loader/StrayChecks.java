package org.aparejo.core.loader;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aparejo.base.text.Text;
import org.aparejo.core.extension.Check;
import org.aparejo.core.internal.Texts;

/** Finds the checks that name a method which is not installed, and so would not be run. */
final class StrayChecks {
  /** So many wrong letters may still be a slip of the hand. */
  private static final int MOST_SLIPS = 2;

  private StrayChecks() {}

  /** Each concerns the methods that the name may have been meant for. */
  static List<PluginFault> among(List<Contribution<Check>> checks, List<String> methods) {
    List<PluginFault> faults = new ArrayList<>();
    for (Contribution<Check> check : checks) {
      List<String> named = check.words("methods");
      for (String name : named) {
        if (!name.equals("*") && !methods.contains(name)) {
          faults.add(
              new PluginFault(
                  check.bundle(),
                  Texts.of("plugin.strayCheck", check.id(), name, Text.list(methods)),
                  Optional.of(
                      methods.stream()
                          .filter(method -> !named.contains(method) && resembles(name, method))
                          .collect(Collectors.joining(" ")))));
        }
      }
    }
    return faults;
  }

  private static boolean resembles(String name, String method) {
    String typed = folded(name);
    String meant = folded(method);
    return meant.contains(typed) || typed.contains(meant) || slips(typed, meant) <= MOST_SLIPS;
  }

  private static String folded(String id) {
    return id.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }

  /** Levenshtein's distance. */
  private static int slips(String one, String other) {
    int[] row = IntStream.rangeClosed(0, other.length()).toArray();
    for (int i = 1; i <= one.length(); i++) {
      int[] before = row.clone();
      row[0] = i;
      for (int j = 1; j <= other.length(); j++) {
        int changed = one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1;
        row[j] = Math.min(before[j - 1] + changed, Math.min(before[j], row[j - 1]) + 1);
      }
    }
    return row[other.length()];
  }
}
