package org.aparejo.checks.nsr10.ties;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aparejo.analysis.StackedPier;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.checks.nsr10.common.Clauses;
import org.aparejo.checks.nsr10.common.Texts;
import org.aparejo.checks.nsr10.common.Title;
import org.aparejo.checks.nsr10.common.Trial;
import org.aparejo.checks.nsr10.common.Trials;
import org.aparejo.core.extension.Check;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanFoundation;
import org.aparejo.hazard.Seismicity;
import org.aparejo.hazard.Zone;

/** The least size and steel of tie columns, tie beams and foundation beams. */
public final class DetailCheck implements Check {
  /** Elements with one section that are asked the same. */
  private record Group(ConcreteSection section, Minima minima) {}

  @Override
  public List<Finding> check(Context context, String method)
      throws MissingDataException, BadInputException {
    Title title = Title.of(method);
    Rule columnRule = title.rule("tie-columns", "E.4.2, E.4.3", "D.10.4.1, D.10.5");
    Rule beamRule = title.rule("tie-beams", "E.4.2, E.4.4", "D.10.4.1, D.10.6");
    Minima ofColumn = Minima.ofColumn(title, isPastLowZone(context));
    List<Finding> findings = new ArrayList<>();
    double thickestM = 0;
    for (Level level : context.plan().levels()) {
      Map<String, Group> columns = new LinkedHashMap<>();
      Map<String, Group> beams = new LinkedHashMap<>();
      for (FramedPier each : title.structural(context, level)) {
        double wallM =
            each.pier().pier().stretches().stream()
                .mapToDouble(stretch -> stretch.wall().thicknessM())
                .max()
                .orElseThrow();
        thickestM = Math.max(thickestM, level.index() == 0 ? wallM : 0);
        each.columns()
            .forEach(
                column -> enter(column.tie(), through(column.tie(), wallM, ofColumn), columns));
        boolean inSlab = isInSolidSlab(title, each.pier());
        each.beams()
            .forEach(
                beam -> enter(beam, Minima.ofBeam(title, beam.section(), wallM, inSlab), beams));
      }
      findings.addAll(judge(columnRule, level, columns));
      findings.addAll(judge(beamRule, level, beams));
    }
    if (thickestM > 0) {
      ConcreteSection section = context.plan().foundation().section();
      Minima minima =
          title == Title.E
              ? Minima.ofFoundation(context.plan().storeys().size(), thickestM)
              : Minima.ofBeam(title, section, thickestM, false);
      findings.add(
          judge(
                  title.rule("foundation-beams", "E.2.2.1", "D.10.6.6"),
                  context.plan().levels().get(0),
                  new Group(section, minima),
                  List.of(PlanFoundation.PLACE))
              .build());
    }
    return findings;
  }

  private static boolean isPastLowZone(Context context) throws BadInputException {
    try {
      return context.get(Seismicity.class).zone() != Zone.LOW;
    } catch (MissingDataException unknown) {
      return true;
    }
  }

  private static Minima through(Tie column, double wallM, Minima minima) {
    return minima.atLeast(
        column.lie() == Tie.Lie.DEPTH_ACROSS ? 0 : wallM,
        column.lie() == Tie.Lie.WIDTH_ACROSS ? 0 : wallM);
  }

  private static boolean isInSolidSlab(Title title, StackedPier pier) {
    double leastM = title == Title.E ? 0.075 : 0.1;
    return pier.pier()
            .run()
            .setting()
            .underSlab()
            .covers(pier.pier().span().grown(-pier.thicknessM() / 2))
        && pier.level().members().slabs().stream()
            .allMatch(
                slab ->
                    slab.concrete()
                        && !slab.ribbed()
                        && Tolerance.atLeast(slab.thicknessM().orElse(0), leastM));
  }

  /** An element in several piers is asked the most that any of them asks. */
  private static void enter(Tie tie, Minima minima, Map<String, Group> byElement) {
    byElement.merge(
        tie.element(),
        new Group(tie.section(), minima),
        (one, other) -> {
          Minima stricter = one.minima().areaMm2() >= minima.areaMm2() ? one.minima() : minima;
          return new Group(
              one.section(),
              stricter
                  .atLeast(one.minima().widthM(), one.minima().depthM())
                  .atLeast(minima.widthM(), minima.depthM()));
        });
  }

  /** Those that are thick enough for their walls are told together. */
  private static List<Finding> judge(Rule rule, Level level, Map<String, Group> byElement) {
    Map<Group, List<String>> groups = new LinkedHashMap<>();
    byElement.forEach(
        (element, group) ->
            groups
                .computeIfAbsent(
                    group.minima().fits(group.section())
                        ? new Group(group.section(), group.minima().withoutSides())
                        : group,
                    key -> new ArrayList<>())
                .add(element));
    List<Finding> findings = new ArrayList<>();
    groups.forEach(
        (group, elements) -> {
          Minima minima = group.minima();
          for (String element : elements) {
            minima =
                minima.atLeast(
                    byElement.get(element).minima().widthM(),
                    byElement.get(element).minima().depthM());
          }
          findings.add(
              judge(rule, level, new Group(group.section(), minima), elements)
                  .subject(elements.get(0))
                  .build());
        });
    return findings;
  }

  private static Finding.Builder judge(Rule rule, Level level, Group group, List<String> elements) {
    ConcreteSection section = group.section();
    List<Trial> trials = group.minima().trials(section, rule.clause());
    boolean complete =
        section.hasSize() && section.hasBars() && section.hasStirrups() && section.hasStrengths();
    if (complete && Trials.areMet(trials)) {
      return Trials.finding(rule, level, List.of(), trials).elements(elements);
    }
    ConcreteSection least = Sizing.meeting(section, group.minima());
    Finding.Builder finding =
        Trials.areMet(trials)
            ? Clauses.open(rule, level, Texts.of("missing.section", least.describe()))
            : Trials.finding(rule, level, List.of(), trials)
                .remedies(List.of(Texts.of("remedy.section", least.describe())));
    Map<String, ConcreteSection> sections = new LinkedHashMap<>();
    elements.forEach(element -> sections.put(element, least));
    return finding.elements(elements).fixes(List.of(Fix.sections(sections)));
  }
}
