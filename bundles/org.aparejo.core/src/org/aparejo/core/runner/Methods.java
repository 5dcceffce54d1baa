package org.aparejo.core.runner;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.core.extension.AssessmentMethod;
import org.aparejo.core.extension.Check;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.MethodInfo;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.internal.Texts;
import org.aparejo.core.loader.Contribution;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.loader.Slot;

/** The installed methods, each with those that it is based on. */
record Methods(Contributions contributions) {
  static final Rule METHOD = new Rule("method", Texts.of("rule.method"), Text.EMPTY);

  /** What a check names in place of its methods, to run with them all. */
  private static final String EVERY_METHOD = "*";

  private static final Rule PLUGIN = new Rule("plug-in", Texts.of("rule.plugin"), Text.EMPTY);

  /**
   * From the first base to the method itself. Empty if it is not installed.
   *
   * @throws ContributionException if a base is not installed, or is based on it in turn
   */
  List<Contribution<AssessmentMethod>> lineage(String id) {
    List<Contribution<AssessmentMethod>> lineage = new ArrayList<>();
    for (Optional<Contribution<AssessmentMethod>> next = contributions.find(Slot.METHOD, id);
        next.isPresent(); ) {
      lineage.add(0, next.get());
      String base = next.get().attribute("basedOn");
      next =
          contributions
              .find(Slot.METHOD, base)
              .filter(found -> !base.isEmpty() && !lineage.contains(found));
      if (next.isEmpty() && !base.isEmpty()) {
        throw lineage.get(0).fault(Texts.of("contribution.base", base));
      }
    }
    return lineage;
  }

  Optional<MethodInfo> describe(String id) {
    Optional<MethodInfo> info = Optional.empty();
    for (Contribution<AssessmentMethod> each : lineage(id)) {
      Optional<MethodInfo> base = info;
      info =
          Optional.of(
              each.get(
                  method ->
                      new MethodInfo(
                          each.id(),
                          each.attribute("version"),
                          each.bundle(),
                          Objects.requireNonNull(method.name()),
                          Objects.requireNonNull(method.source()),
                          both(base.map(MethodInfo::notices), method.notices()),
                          both(base.map(MethodInfo::departures), method.departures()),
                          both(base.map(MethodInfo::questions), method.questions()),
                          both(base.map(MethodInfo::lineage), List.of(each.id())))));
    }
    return info;
  }

  List<BoundCheck> checks(String id) {
    List<String> ids = lineage(id).stream().map(Contribution::id).toList();
    List<BoundCheck> checks = new ArrayList<>();
    for (Contribution<Check> check : contributions.all(Slot.CHECK)) {
      List<String> named = check.words("methods");
      Optional<String> served;
      if (named.isEmpty()) {
        served = Optional.of("");
      } else if (isGeneral(check)) {
        served = ids.stream().findFirst();
      } else {
        served = ids.stream().filter(named::contains).reduce((base, own) -> own);
      }
      served.ifPresent(each -> checks.add(new BoundCheck(check, each, id)));
    }
    return checks;
  }

  /** Whether it runs with every method. What it finds is then no sign that a method has rules. */
  static boolean isGeneral(Contribution<Check> check) {
    return check.words("methods").contains(EVERY_METHOD);
  }

  /** One for each broken plug-in that may have been meant for the method. */
  List<Finding> faults(String id) {
    return contributions.faults().stream()
        .filter(
            fault ->
                fault.concerns(id)
                    || lineage(id).stream().anyMatch(base -> fault.concerns(base.id())))
        .map(fault -> PLUGIN.finding(Verdict.ERROR, fault.text()).build().from(id, fault.plugin()))
        .toList();
  }

  private static <T> List<T> both(Optional<List<T>> base, List<T> own) {
    return Stream.concat(base.stream().flatMap(List::stream), List.copyOf(own).stream()).toList();
  }
}
