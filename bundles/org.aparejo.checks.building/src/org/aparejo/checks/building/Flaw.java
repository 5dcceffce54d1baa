package org.aparejo.checks.building;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Quantity;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;

/**
 * One way in which the drawing is no building, or disagrees with what is typed.
 *
 * @param verdict a pass only for what is taken on the engineer's word
 * @param storey its id; empty for the whole house
 * @param key of its sentence, which takes the names of its elements and then its steps' results
 */
record Flaw(
    BuildingRule rule,
    Verdict verdict,
    Settling settling,
    String storey,
    List<String> elements,
    String key,
    List<Step> steps,
    List<Text> details,
    List<Defect> defects,
    List<Fix> fixes) {

  /** What can settle it, besides a change to the house. */
  enum Settling {
    NOTHING,
    /** The model cannot know, so the engineer's answer does. */
    SIGHT,
    /** An answer with a written reason, which is then listed as the engineer's word. */
    WORD
  }

  static Flaw of(
      BuildingRule rule, Verdict verdict, String storey, List<String> elements, String key) {
    Settling settling =
        verdict == Verdict.FAIL || verdict == Verdict.OPEN ? Settling.WORD : Settling.NOTHING;
    return new Flaw(
        rule, verdict, settling, storey, elements, key, List.of(), List.of(), List.of(), List.of());
  }

  /** With a value that was measured on the drawing. */
  Flaw drawn(String symbol, Quantity value) {
    return with(Step.given(symbol, meaning(symbol), value, Texts.of("source.drawn")));
  }

  /** With a value that the engineer gave. */
  Flaw typed(String symbol, Quantity value) {
    return with(Step.given(symbol, meaning(symbol), value, Texts.of("source.typed")));
  }

  /** With a value that is worked out from the drawing. */
  Flaw worked(String symbol, Formula formula, Quantity value) {
    return with(new Step(symbol, meaning(symbol), formula, value, Texts.of("source.drawn")));
  }

  /** With the limit of its last value. */
  Flaw limit(Quantity value) {
    String symbol = steps.get(steps.size() - 1).symbol() + " lim";
    return with(Step.given(symbol, Texts.of("step.limit"), value, Texts.of("source.limit")));
  }

  Flaw with(Step step) {
    return new Flaw(
        rule, verdict, settling, storey, elements, key, plus(steps, step), details, defects, fixes);
  }

  /** With words that its sentence takes after the steps. */
  Flaw telling(Text detail) {
    return new Flaw(
        rule,
        verdict,
        settling,
        storey,
        elements,
        key,
        steps,
        plus(details, detail),
        defects,
        fixes);
  }

  Flaw blaming(Defect defect) {
    return new Flaw(
        rule,
        verdict,
        settling,
        storey,
        elements,
        key,
        steps,
        details,
        plus(defects, defect),
        fixes);
  }

  Flaw fixedBy(Fix fix) {
    return new Flaw(
        rule, verdict, settling, storey, elements, key, steps, details, defects, plus(fixes, fix));
  }

  Flaw settledBy(Settling means) {
    return new Flaw(rule, verdict, means, storey, elements, key, steps, details, defects, fixes);
  }

  /** Equal for flaws that differ only in their elements, and so can share a sentence. */
  List<Object> wording() {
    return List.of(
        key, figures(), details.stream().map(each -> each.in(Language.ENGLISH)).toList());
  }

  /** Its values in thousandths. */
  List<Long> figures() {
    return steps.stream().map(step -> Math.round(step.value() * 1000)).toList();
  }

  /** The digits of its details, such as a section's size and steel, without their wording. */
  String toldFigures() {
    return String.join(
        "",
        details.stream()
            .map(each -> each.in(Language.ENGLISH).replaceAll("\\D+", " ").strip())
            .toList());
  }

  Text sentence(Text names) {
    List<Object> arguments = new ArrayList<>(List.of(names));
    steps.forEach(step -> arguments.add(step.result()));
    arguments.addAll(details);
    return Texts.of(key, arguments.toArray());
  }

  private static Text meaning(String symbol) {
    return Texts.of("step." + symbol.replace('/', '.'));
  }

  private static <T> List<T> plus(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
