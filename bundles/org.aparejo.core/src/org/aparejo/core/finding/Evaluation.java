package org.aparejo.core.finding;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.core.internal.Texts;
import org.aparejo.core.plan.Plan;

/**
 * All that some methods found in one plan.
 *
 * @param methods those that ran; one that could not has a finding that says why
 */
public record Evaluation(Plan plan, List<MethodInfo> methods, List<Finding> findings) {
  public Verdict verdict() {
    return Verdict.overall(findings);
  }

  public List<Finding> findings(Verdict verdict) {
    return findings.stream().filter(finding -> finding.verdict() == verdict).toList();
  }

  /** Whether a finding must be told with its method. */
  public boolean hasSeveralMethods() {
    return methods.size() > 1;
  }

  /** How many findings there are of each verdict, the worst first. */
  public Text tally() {
    List<Text> counts = new ArrayList<>();
    for (Verdict verdict : Verdict.values()) {
      int count = findings(verdict).size();
      if (count > 0) {
        counts.add(0, Texts.of("tally." + verdict.id(), count));
      }
    }
    return Text.join(", ", counts);
  }

  /** The symbolic names of the bundles that gave its methods and findings, in order. */
  public List<String> bundles() {
    return Stream.concat(
            methods.stream().map(MethodInfo::bundle), findings.stream().map(Finding::bundle))
        .filter(name -> !name.isEmpty())
        .distinct()
        .sorted()
        .toList();
  }

  /** Those that its findings rest on, each once. */
  public List<Reading> readings() {
    Map<String, Reading> byId = new LinkedHashMap<>();
    findings.forEach(
        finding -> finding.readings().forEach(reading -> byId.putIfAbsent(reading.id(), reading)));
    return List.copyOf(byId.values());
  }

  /** The lenient ones that the house has not accepted. */
  public List<Reading> awaitedReadings() {
    return readings().stream().filter(reading -> reading.awaits(plan.acceptedReadings())).toList();
  }
}
