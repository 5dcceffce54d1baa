package org.aparejo.checks.manual.checklist;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.aparejo.analysis.Weights;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.manual.area.Appraisal;
import org.aparejo.checks.manual.area.Scope;
import org.aparejo.checks.manual.area.WallArea;
import org.aparejo.checks.manual.area.WeightFactor;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Comparison.Bound;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;

/** The items on the structural system as a whole. */
public final class SystemItems {
  private SystemItems() {}

  /** Item 3.3. */
  static void storeys(Inspection house, Tally tally) {
    for (Block block : house.plan().blocks()) {
      Scope scope = house.appraisal().scope(block);
      scope.finding().defects().forEach(tally::blame);
      if (scope.mostStoreys().isPresent()) {
        tally.measure(
            "",
            List.of(),
            new Measurement(List.of(), scope.storeys(), Bound.AT_MOST, scope.mostStoreys().get()));
      } else if (scope.finding().verdict() == Verdict.OUT_OF_SCOPE) {
        tally.fail("", List.of(), scope.finding().message());
      } else {
        tally.lack("", List.of(), Texts.of("missing.zone"));
      }
    }
  }

  /** Item 3.5. A heavier floor is allowed where the wall areas are enough for its weight too. */
  public static void weight(Inspection house, Tally tally)
      throws MissingDataException, BadInputException {
    Appraisal appraisal = house.appraisal();
    double referenceKpa = appraisal.edition().weightFactor().referenceKpa();
    Map<Level, List<WallArea>> byLevel =
        appraisal.areas().stream().collect(Collectors.groupingBy(WallArea::level));
    for (Block block : house.plan().blocks()) {
      Step cw = appraisal.cw(block);
      double bearable =
          block.levels().stream()
              .flatMap(level -> byLevel.get(level).stream())
              .mapToDouble(area -> area.bearableCw().orElse(0))
              .min()
              .orElse(0);
      Step allowed =
          bearable > cw.value()
              ? Step.given(
                  "CW",
                  Texts.of("measure.bearableCw"),
                  Unit.NONE.of(bearable),
                  Texts.of("source.wallAreas"))
              : cw;
      for (Level level : block.levels()) {
        double relief = byLevel.get(level).get(0).relief();
        Step limit =
            tally.limit(
                "w max",
                Formula.of(
                    (relief == 1 ? "" : relief + "·") + referenceKpa + "·{CW}", allowed.value()),
                Unit.KILOPASCAL.of(relief * referenceKpa * allowed.value()));
        List<Step> basis = new ArrayList<>();
        Step weight = floorWeight(house, level, basis);
        basis.add(allowed);
        if (!tally.meets(
            level.storey(), List.of(), new Measurement(basis, weight, Bound.AT_MOST, limit))) {
          tally.blame(Defect.of(Defect.HEAVY, level.storey(), List.of()));
        }
      }
    }
  }

  /** Item 3.6. */
  public static void floors(Inspection house, Tally tally) {
    for (Block block : house.plan().blocks()) {
      for (Level level : block.levels()) {
        tally.applies();
        if (level.members().slabs().isEmpty()) {
          tally.lack(level.storey(), List.of(), Texts.of("missing.slab"));
        } else if (!level.isRigid() && carriesStorey(house.plan(), level)) {
          tally.fail(level.storey(), level.names(), Texts.of("3.6.lightFloor"));
        }
      }
    }
  }

  /** Item 4.4. */
  static void wallArea(Inspection house, Tally tally) {
    for (WallArea area : house.appraisal().areas()) {
      Finding finding = area.finding();
      if (finding.verdict() == Verdict.PASS
          || finding.comparison().filter(figures -> !figures.isMet()).isPresent()) {
        Comparison figures = finding.comparison().orElseThrow();
        finding.defects().stream()
            .filter(defect -> defect.is(Defect.SHORT_OF_WALL))
            .forEach(tally::blame);
        Text source = Texts.of("source.wallAreas");
        Step provided =
            Step.given(
                "PAM",
                Texts.of("measure.wallArea", area.direction()),
                Unit.PERCENT.of(figures.provided()),
                source);
        Step required =
            Step.given(
                "PAMreq", Texts.of("measure.limit"), Unit.PERCENT.of(figures.required()), source);
        tally.measure(
            area.level().storey(),
            finding.elements(),
            new Measurement(List.of(), provided, Bound.AT_LEAST, required));
      } else {
        tally.lack(area.level().storey(), finding.elements(), Texts.of("4.4.undecided"));
      }
    }
  }

  /** From the drawn house where it says enough; else as the engineer typed it. */
  private static Step floorWeight(Inspection house, Level level, List<Step> basis)
      throws MissingDataException, BadInputException {
    if (level.members().slabs().isEmpty()) {
      throw new MissingDataException(Texts.of("missing.slab"));
    }
    try {
      Weights.Floor floor = house.context().get(Weights.class).of(level);
      basis.addAll(floor.parts());
      basis.add(floor.total());
      double weightKn = floor.total().value();
      return Measurement.of(
          "w",
          "weight",
          Formula.of("{W}/{Ac}", weightKn, level.areaM2()),
          Unit.KILOPASCAL.of(weightKn / level.areaM2()));
    } catch (MissingDataException e) {
      return Measurement.of(
          "w",
          "weight",
          Unit.KILOPASCAL.of(WeightFactor.typedKpa(house.plan()).orElseThrow(() -> e)));
    }
  }

  private static boolean carriesStorey(Plan plan, Level level) {
    List<PlanStorey> storeys = plan.storeys();
    return level.index() + 1 < storeys.size()
        && storeys.get(level.index() + 1).runs().items().stream()
            .anyMatch(run -> storeys.get(level.index()).levelAt(run.line().middle()) == level);
  }
}
