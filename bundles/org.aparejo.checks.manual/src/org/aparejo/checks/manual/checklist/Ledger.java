package org.aparejo.checks.manual.checklist;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.FindingPart;
import org.aparejo.core.finding.Fix;

/**
 * An item's failures and remedies in the order in which they were told, which says whose each
 * remedy is: that of the failure just before it.
 */
final class Ledger {
  /** The key is that of its remark. */
  private record Failure(
      Object key, String storey, Collection<String> elements, Optional<Comparison> comparison) {}

  /**
   * @param after how many failures were told before it; zero for one that follows none of its own
   */
  private record Remedy(
      String storey, List<String> elements, List<Defect> defects, List<Fix> fixes, int after) {
    boolean fits(String otherStorey, Collection<String> others) {
      return (storey.isEmpty() || otherStorey.isEmpty() || storey.equals(otherStorey))
          && (elements.isEmpty() || !Collections.disjoint(elements, others));
    }
  }

  private final List<Failure> failures = new ArrayList<>();
  private final List<Remedy> remedies = new ArrayList<>();

  /** The positions of the failures that follow a remedy, and so start another matter. */
  private final Set<Integer> closings = new HashSet<>();

  void fail(
      String storey, Collection<String> elements, Object wording, Optional<Comparison> figures) {
    failures.add(new Failure(Remarks.key(storey, wording), storey, elements, figures));
  }

  /** A late one was gathered over many failures, and goes by its elements alone. */
  void add(Defect defect, boolean late) {
    closings.add(failures.size());
    remedies.add(
        new Remedy(
            defect.storey(),
            defect.elements(),
            List.of(defect),
            List.of(),
            late ? 0 : failures.size()));
  }

  void add(Fix fix, boolean late) {
    closings.add(failures.size());
    remedies.add(
        new Remedy("", fix.elements(), List.of(), List.of(fix), late ? 0 : failures.size()));
  }

  /** One for each remark, with its own remedies and those that go by its elements. */
  List<FindingPart> parts(Remarks told, Mends mends) {
    Map<Object, List<Remedy>> own = new HashMap<>();
    List<Remedy> loose = new ArrayList<>();
    for (Remedy remedy : remedies) {
      Set<Object> keys = ownersOf(remedy);
      keys.forEach(key -> own.computeIfAbsent(key, any -> new ArrayList<>()).add(remedy));
      if (keys.isEmpty()) {
        loose.add(remedy);
      }
    }
    Set<Object> served = Set.copyOf(own.keySet());
    for (Remedy remedy : loose) {
      takersOf(remedy, told, served)
          .forEach(key -> own.computeIfAbsent(key, any -> new ArrayList<>()).add(remedy));
    }
    List<FindingPart> parts = new ArrayList<>();
    told.byKey().forEach((key, remark) -> parts.add(part(key, remark, own, mends)));
    return parts;
  }

  /** The last failure that it fits, and those of the same elements that lead up to that one. */
  private Set<Object> ownersOf(Remedy remedy) {
    int last = remedy.after() - 1;
    while (last >= 0 && !remedy.fits(failures.get(last).storey(), failures.get(last).elements())) {
      last--;
    }
    Set<Object> keys = new HashSet<>();
    for (int i = last; i >= 0 && isAlike(failures.get(i), failures.get(last)); i--) {
      keys.add(failures.get(i).key());
      if (closings.contains(i)) {
        break;
      }
    }
    return keys;
  }

  private static boolean isAlike(Failure one, Failure other) {
    return one.storey().equals(other.storey()) && one.elements().equals(other.elements());
  }

  /**
   * Those that it fits and that have none of their own; failing that, any, so that none is lost.
   */
  private static List<Object> takersOf(Remedy remedy, Remarks told, Set<Object> served) {
    Map<Object, Remarks.Remark> all = told.byKey();
    List<Object> fitting =
        all.keySet().stream()
            .filter(key -> remedy.fits(all.get(key).storey(), all.get(key).elements()))
            .toList();
    List<Object> wanting = fitting.stream().filter(key -> !served.contains(key)).toList();
    return Stream.of(wanting, fitting)
        .filter(keys -> !keys.isEmpty())
        .findFirst()
        .orElse(List.copyOf(all.keySet()));
  }

  private FindingPart part(
      Object key, Remarks.Remark remark, Map<Object, List<Remedy>> own, Mends mends) {
    List<String> elements = List.copyOf(remark.elements());
    // One with no remedy of its own shares those of its storey as a whole, such as a new wall.
    List<Remedy> taken =
        own.getOrDefault(
            key, remedies.stream().filter(each -> each.fits(remark.storey(), List.of())).toList());
    return new FindingPart(
        remark.sentence(),
        remark.storey(),
        elements,
        failures.stream()
            .filter(failure -> failure.key().equals(key))
            .findFirst()
            .flatMap(Failure::comparison),
        taken.stream().flatMap(remedy -> remedy.defects().stream()).toList(),
        Stream.concat(
                taken.stream().flatMap(remedy -> remedy.fixes().stream()),
                mends.byElements(elements).stream())
            .distinct()
            .toList());
  }
}
