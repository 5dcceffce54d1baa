package org.aparejo.checks.manual.checklist;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.FindingPart;

/** Things to say of one item, each with the elements that it holds for. */
final class Remarks {
  /** More sentences or names than these would bury the first; the finding still lists them all. */
  private static final int MOST_SENTENCES = 8;

  private static final int MOST_NAMES = 12;

  record Remark(String storey, Set<String> elements, Text sentence) {
    Text text() {
      List<String> names = new ArrayList<>(elements.stream().limit(MOST_NAMES).toList());
      if (elements.size() > MOST_NAMES) {
        names.add("…");
      }
      String listed = String.join(", ", names);
      String place =
          storey.isEmpty() || listed.isEmpty() ? storey + listed : storey + " (" + listed + ")";
      return place.isEmpty() ? sentence : Text.join(": ", List.of(Text.verbatim(place), sentence));
    }
  }

  private final Map<Object, Remark> remarks = new LinkedHashMap<>();

  /**
   * Remarks of one storey with equal wording become one.
   *
   * @return whether this one is new
   */
  boolean add(String storey, Collection<String> elements, Text sentence, Object wording) {
    int before = remarks.size();
    remarks
        .computeIfAbsent(
            key(storey, wording), any -> new Remark(storey, new LinkedHashSet<>(), sentence))
        .elements()
        .addAll(elements);
    return remarks.size() > before;
  }

  static Object key(String storey, Object wording) {
    return List.of(storey, wording);
  }

  Map<Object, Remark> byKey() {
    return remarks;
  }

  /** For remarks that have no remedies. */
  List<FindingPart> parts() {
    return new Ledger().parts(this, new Mends());
  }

  boolean isEmpty() {
    return remarks.isEmpty();
  }

  List<String> elements() {
    return remarks.values().stream()
        .flatMap(remark -> remark.elements().stream())
        .distinct()
        .toList();
  }

  /** The storey that they are all of, if there is one. */
  Optional<String> storey() {
    List<String> storeys = remarks.values().stream().map(Remark::storey).distinct().toList();
    return storeys.size() == 1 && !storeys.get(0).isEmpty()
        ? Optional.of(storeys.get(0))
        : Optional.empty();
  }

  Text text() {
    List<Text> sentences =
        new ArrayList<>(remarks.values().stream().limit(MOST_SENTENCES).map(Remark::text).toList());
    if (remarks.size() > MOST_SENTENCES) {
      sentences.add(Texts.of("more", remarks.size() - MOST_SENTENCES));
    }
    return Text.join(" ", sentences);
  }
}
