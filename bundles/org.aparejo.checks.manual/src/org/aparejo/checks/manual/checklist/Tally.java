package org.aparejo.checks.manual.checklist;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Quantity;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.FindingPart;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Reading;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.PlanScheme;

/** What the model shows for one item. A storey is given by its id, or is empty for the house. */
public final class Tally {
  final Remarks failures = new Remarks();

  /** Data that the calculation needs, which no answer can stand in for. */
  final Remarks lacking = new Remarks();

  /** Facts of a site visit that the model does not hold, which an answer settles. */
  final Remarks unseen = new Remarks();

  final Remarks notes = new Remarks();

  /** Why the method does not cover the house. No answer or remedy changes that. */
  final Remarks exclusions = new Remarks();

  final Mends mends = new Mends();
  private final Ledger ledger = new Ledger();
  final Set<Reading> readings = new LinkedHashSet<>();
  final List<Text> onWord = new ArrayList<>();

  final DescribedRemedies remedies;

  /** What a remedy may call the failures that are left. */
  final Set<String> defectNames = new LinkedHashSet<>();

  private final Text clause;
  private final List<Step> failingSteps = new ArrayList<>();
  private Optional<Measurement> governing = Optional.empty();
  private String governingStorey = "";
  private boolean applies;

  /** The clause is the source of its limits. */
  public Tally(Text clause) {
    this(clause, List.of());
  }

  Tally(Text clause, List<PlanScheme.Remedy> described) {
    this.clause = clause;
    remedies = new DescribedRemedies(described);
  }

  /** A limit that the item itself sets. */
  public Step limit(String symbol, Formula formula, Quantity value) {
    return new Step(symbol, Texts.of("measure.limit"), formula, value, clause);
  }

  /** Judges a value against a constant of the item. */
  public void measure(
      String storey,
      Collection<String> elements,
      Step value,
      Comparison.Bound bound,
      double limit) {
    meets(storey, elements, value, bound, limit);
  }

  /** Judges a value against a constant of the item, and tells whether it is met. */
  public boolean meets(
      String storey,
      Collection<String> elements,
      Step value,
      Comparison.Bound bound,
      double limit) {
    boolean isMinimum = bound == Comparison.Bound.AT_LEAST || bound == Comparison.Bound.MORE_THAN;
    Step limitStep =
        limit(
            value.symbol() + (isMinimum ? " min" : " max"),
            Formula.NONE,
            value.result().unit().of(limit));
    return meets(storey, elements, new Measurement(List.of(), value, bound, limitStep));
  }

  public void measure(String storey, Collection<String> elements, Measurement measurement) {
    meets(storey, elements, measurement);
  }

  /** Enters a measurement, and tells whether it is met. */
  public boolean meets(String storey, Collection<String> elements, Measurement measurement) {
    return meets(storey, elements, names(storey, elements), measurement);
  }

  /** Enters a measurement of something that is no element, such as a neighbour. */
  void measureNamed(String name, Measurement measurement) {
    meets("", List.of(), List.of(name), measurement);
  }

  private boolean meets(
      String storey,
      Collection<String> elements,
      Collection<String> names,
      Measurement measurement) {
    applies = true;
    Comparison comparison = measurement.comparison();
    if (!comparison.isMet()) {
      ledger.fail(storey, elements, measurement.wording(), Optional.of(comparison));
    }
    if (!comparison.isMet()
        && add(
            new DescribedRemedies.Failure(
                storey, elements, measurement.sentence(), measurement.wording()),
            names)) {
      failingSteps.addAll(measurement.steps());
    }
    if (governing.isEmpty() || isWorse(comparison, governing.get().comparison())) {
      governing = Optional.of(measurement);
      governingStorey = storey;
    }
    return comparison.isMet();
  }

  /** Has the workbench offer this for the elements that fail. */
  public void offer(Fix.Kind fix) {
    mends.forAll.add(fix);
  }

  /** Has the workbench offer this for some elements, with any others that it is offered for. */
  public void offer(Fix.Kind fix, Collection<String> elements) {
    offer(fix, elements, false);
  }

  /** A late one does not follow straight on the failure that it mends. */
  void offer(Fix.Kind fix, Collection<String> elements, boolean late) {
    elements.forEach(id -> ledger.add(Fix.on(fix, List.of(id)), late));
    mends.elementsByKind.computeIfAbsent(fix, unused -> new LinkedHashSet<>()).addAll(elements);
  }

  /** Has the workbench offer a fix that names its own elements, if the item fails. */
  public void offer(Fix fix) {
    mends.whole.add(fix);
    ledger.add(fix, false);
  }

  /** Tells what is wrong in the failure just entered. What a fix implies need not be told. */
  public void blame(Defect defect) {
    blame(defect, false);
  }

  /** A late one does not follow straight on its failure. */
  void blame(Defect defect, boolean late) {
    mends.defects.add(defect);
    ledger.add(defect, late);
  }

  /** The failures, each with its own remedies. */
  List<FindingPart> failingParts() {
    return ledger.parts(failures, mends);
  }

  /** The verdict rests on this reading. */
  public void relyOn(Reading reading) {
    readings.add(reading);
  }

  /** The verdict takes this on the engineer's word. */
  public void takeOnWord(Text what) {
    onWord.add(what);
  }

  /** For a rule that no answer has a say in. With nothing entered it is open. */
  public Finding.Builder finding(Rule rule) {
    Remarks told =
        Stream.of(exclusions, failures).filter(each -> !each.isEmpty()).findFirst().orElse(lacking);
    Verdict verdict = verdict() == Verdict.NOT_APPLICABLE ? Verdict.OPEN : verdict();
    Finding.Builder finding =
        rule.finding(
                verdict,
                !told.isEmpty()
                    ? told.text()
                    : verdict == Verdict.PASS ? met() : Texts.of("missing.walls"))
            .steps(steps())
            .elements(told.elements())
            .parts(verdict == Verdict.FAIL ? this::failingParts : told::parts)
            .readings(readings)
            .onWord(onWord)
            .defects(verdict == Verdict.FAIL ? mends.defects : List.of());
    governing().ifPresent(measurement -> finding.comparison(measurement.comparison()));
    return finding;
  }

  /** Something that the item is about was looked at. */
  public void applies() {
    applies = true;
  }

  public void fail(String storey, Collection<String> elements, Text why) {
    ledger.fail(storey, elements, why, Optional.empty());
    add(new DescribedRemedies.Failure(storey, elements, why, why), names(storey, elements));
  }

  /** Tells whether it stands, and reads unlike those before it. */
  private boolean add(DescribedRemedies.Failure failure, Collection<String> names) {
    if (remedies.clear(failure, names)) {
      applies = true;
      return false;
    }
    defectNames.addAll(names);
    return failures.add(
        failure.storey(), failure.elements(), failure.sentence(), failure.wording());
  }

  /** A failure of the whole house has no name, and so no remedy in words. */
  private static Collection<String> names(String storey, Collection<String> elements) {
    return elements.isEmpty() && !storey.isEmpty() ? List.of(storey) : elements;
  }

  /** The method does not cover the house. */
  public void exclude(String storey, Collection<String> elements, Text why) {
    exclusions.add(storey, elements, why, why);
  }

  public void lack(String storey, Collection<String> elements, Text what) {
    lacking.add(storey, elements, what, what);
  }

  public void unseen(String storey, Collection<String> elements, Text what) {
    unseen.add(storey, elements, what, what);
  }

  public void note(String storey, Text remark) {
    notes.add(storey, List.of(), remark, remark);
  }

  /** By the model alone. */
  Verdict verdict() {
    if (!exclusions.isEmpty()) {
      return Verdict.OUT_OF_SCOPE;
    }
    if (!failures.isEmpty()) {
      return Verdict.FAIL;
    }
    if (!lacking.isEmpty() || !unseen.isEmpty()) {
      return Verdict.OPEN;
    }
    return applies ? Verdict.PASS : Verdict.NOT_APPLICABLE;
  }

  boolean isKnownToApply() {
    return applies || !failures.isEmpty();
  }

  /** The measurement nearest to its limit, or furthest past it, unless it would belie a failure. */
  Optional<Measurement> governing() {
    return governing.filter(measurement -> failures.isEmpty() || !measurement.comparison().isMet());
  }

  /** What was met, in words. */
  Text met() {
    Remarks remarks = new Remarks();
    governing.ifPresent(
        measurement -> remarks.add(governingStorey, List.of(), measurement.sentence(), ""));
    return remarks.text();
  }

  List<Step> steps() {
    return failures.isEmpty() ? governing.map(Measurement::steps).orElse(List.of()) : failingSteps;
  }

  private static boolean isWorse(Comparison one, Comparison other) {
    return one.isMet() == other.isMet()
        ? one.ratio() < other.ratio() - Tolerance.ROUNDING
        : !one.isMet();
  }
}
