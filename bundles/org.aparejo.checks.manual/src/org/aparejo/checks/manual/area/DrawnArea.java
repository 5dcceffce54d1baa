package org.aparejo.checks.manual.area;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.manual.piers.JudgedPier;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.PierMark;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;

/** The wall-area rule on one level and direction of a plan, with its steps and remedies. */
record DrawnArea(Appraisal appraisal, Block block, Level level, Direction direction) {
  WallArea judge(Tier tier) {
    Edition edition = appraisal.edition();
    WallAreaRule rule = new WallAreaRule(edition, appraisal.scope(block));
    try {
      if (level.members().slabs().isEmpty()) {
        throw new MissingDataException(Texts.of("missing.slab", level.storey()));
      }
      Premises house = appraisal.premises(block, appraisal.cw(block));
      Optional<Demand> demand =
          Demand.of(
              edition,
              house,
              tier,
              rule.factors(house, tier),
              appraisal.piers().isConfined(level, direction));
      return demand.isEmpty()
          ? result(rule.untabulated(), OptionalDouble.empty(), 1)
          : compare(rule, house, tier, demand.get());
    } catch (MissingDataException e) {
      return result(rule.lacking(e), OptionalDouble.empty(), 1);
    }
  }

  private WallArea compare(WallAreaRule rule, Premises house, Tier tier, Demand demand)
      throws MissingDataException {
    Supply supply = new Supply(rule.edition(), tier, true);
    double lengthM = 0;
    for (JudgedPier judged : appraisal.piers().counted(level, direction)) {
      supply.add(judged.pier(), direction);
      lengthM += judged.pier().lengthM() * judged.share(direction);
    }
    Clauses clauses = rule.edition().clauses();
    List<Step> steps = new ArrayList<>(supply.steps());
    steps.add(
        Step.given(
            "Lw", Texts.of("step.length"), Unit.METRE.of(lengthM), Texts.of("source.drawn")));
    steps.add(
        Step.given(
            "Ac",
            Texts.of("step.slabArea"),
            Unit.SQUARE_METRE.of(tier.areaM2()),
            Texts.of("source.drawn")));
    steps.add(
        new Step(
            "PAM",
            Texts.of("step.provided"),
            Formula.of("100·{ΣA}/{Ac}", supply.areaM2(), tier.areaM2()),
            Unit.PERCENT.of(100 * supply.areaM2() / tier.areaM2()),
            clauses.provided()));
    steps.addAll(
        demand.steps(clauses, house, tier, appraisal.piers().hasConfinedPiers(level, direction)));
    Finding.Builder finding =
        rule.compare(tier, supply, demand)
            .steps(steps)
            .notes(
                Stream.concat(appraisal.ground().notes().stream(), supply.notes().stream())
                    .toList());
    if (finding.build().verdict() == Verdict.FAIL) {
      finding
          .remedies(remedies(demand.confined()))
          .fixes(demand.confined() ? List.of() : confinement());
    }
    if (!finding.build().comparison().orElseThrow().isMet()) {
      finding.defects(
          List.of(Defect.of(Defect.SHORT_OF_WALL, level.storey(), names()).along(direction)));
    }
    finding.readings(
        Stream.concat(supply.readings().stream(), rule.edition().readings(block, piers()).stream())
            .toList());
    return result(
        finding,
        OptionalDouble.of(
            house.cw().value()
                * 100
                * supply.underSlabsM2()
                / tier.areaM2()
                / demand.byFormulaPercent()),
        demand.factors().stream()
            .filter(factor -> factor.symbol().equals(house.cw().symbol()))
            .mapToDouble(factor -> factor.value() / house.cw().value())
            .findFirst()
            .orElse(1));
  }

  private WallArea result(Finding.Builder finding, OptionalDouble bearableCw, double relief) {
    finding.elements(names());
    partName().ifPresent(finding::subject);
    if (appraisal.conversion().isBegun(appraisal.piers(), level, direction)) {
      tellConversion(finding);
    }
    return new WallArea(
        level,
        direction,
        finding.piers(marks()).storey(level.storey()).direction(direction).build(),
        bearableCw,
        relief);
  }

  /** What the scheme's confinement rests on, and what it lacks. */
  private void tellConversion(Finding.Builder finding) {
    Finding soFar = finding.build();
    finding.readings(
        Stream.concat(soFar.readings().stream(), appraisal.edition().wholeConversion().stream())
            .toList());
    List<Defect> lacking = appraisal.conversion().lacking(block);
    if (lacking.isEmpty()) {
      return;
    }
    finding.notes(
        Stream.concat(
                soFar.notes().stream(), Stream.of(appraisal.conversion().describeLacking(block)))
            .toList());
    if (soFar.verdict() == Verdict.FAIL || soFar.verdict() == Verdict.OUT_OF_SCOPE) {
      finding.defects(
          Stream.concat(
                  soFar.defects().stream().filter(defect -> defect.is(Defect.SHORT_OF_WALL)),
                  lacking.stream())
              .toList());
    }
  }

  private List<Fix> confinement() {
    List<Level> levels =
        appraisal.conversion().isNeeded(level, direction) ? block.levels() : List.of(level);
    return List.of(
        Fix.on(Fix.Kind.CONFINE, levels.stream().map(Level::storey).distinct().toList()));
  }

  /** They tell the level from the others of its storey, if there are any. */
  private List<String> names() {
    return appraisal.plan().storeys().get(level.index()).levels().size() > 1
        ? level.names()
        : List.of();
  }

  /** A joint leaves parts of one slab in two blocks, which its id then cannot tell apart. */
  private Optional<String> partName() {
    List<Level> alike =
        appraisal.plan().storeys().get(level.index()).levels().stream()
            .filter(other -> other.names().equals(level.names()))
            .toList();
    return Optional.of("(" + (alike.indexOf(level) + 1) + ")").filter(any -> alike.size() > 1);
  }

  private List<JudgedPier> piers() {
    return level.runs().stream()
        .flatMap(run -> appraisal.piers().of(run).stream())
        .filter(judged -> judged.share(direction) > 0)
        .toList();
  }

  private List<PierMark> marks() {
    return piers().stream()
        .map(
            judged ->
                new PierMark(
                    judged.pier(),
                    judged.isCounted(),
                    Texts.of(remarkKey(judged), Unit.METRE.of(judged.pier().lengthM()))))
        .toList();
  }

  private static String remarkKey(JudgedPier judged) {
    if (judged.isCounted()) {
      return judged.confined() ? "pier.confined" : "pier.unconfined";
    }
    if (judged.damaged()) {
      return "pier.damaged";
    }
    return judged.supported() ? "pier.short" : "pier.unsupported";
  }

  private static List<Text> remedies(boolean confined) {
    return Stream.of("add", "jacket", "confine", "lighten", "repair")
        .filter(key -> !(confined && key.equals("confine")))
        .map(key -> Texts.of("remedy." + key))
        .toList();
  }
}
