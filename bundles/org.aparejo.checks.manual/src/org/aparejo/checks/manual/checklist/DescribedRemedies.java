package org.aparejo.checks.manual.checklist;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.PlanScheme;

/** What a scheme says in words of one item. Each remedy clears one defect, which it must name. */
final class DescribedRemedies {
  private final List<PlanScheme.Remedy> all;

  /** The failure that a remedy clears, by the remedy's position among them all. */
  private final Map<Integer, Failure> cleared = new TreeMap<>();

  /**
   * One failure that the model shows. Two are the same if they read alike for the same elements.
   */
  record Failure(String storey, Collection<String> elements, Text sentence, Object wording) {
    boolean isSameAs(Failure other) {
      return storey.equals(other.storey)
          && List.copyOf(elements).equals(List.copyOf(other.elements))
          && wording.equals(other.wording);
    }
  }

  DescribedRemedies(List<PlanScheme.Remedy> all) {
    this.all = all;
  }

  /** Whether a remedy clears a failure that goes by these names. It then clears no other. */
  boolean clear(Failure failure, Collection<String> names) {
    if (cleared.values().stream().anyMatch(failure::isSameAs)) {
      return true;
    }
    for (int i = 0; i < all.size(); i++) {
      if (!cleared.containsKey(i) && names.contains(all.get(i).defect())) {
        cleared.put(i, failure);
        return true;
      }
    }
    return false;
  }

  /** Each failure that is cleared, with its remedy. */
  List<Text> told() {
    List<Text> told = new ArrayList<>();
    cleared.forEach(
        (i, failure) ->
            told.add(
                Texts.of(
                    "word.remedy",
                    all.get(i).description(),
                    all.get(i).defect(),
                    failure.sentence())));
    return told;
  }

  /** Those that clear nothing that the model shows. They may mend what the answer found. */
  List<PlanScheme.Remedy> spare() {
    return IntStream.range(0, all.size())
        .filter(i -> !cleared.containsKey(i))
        .mapToObj(all::get)
        .toList();
  }
}
