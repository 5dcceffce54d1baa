package org.aparejo.checks.nsr10.common;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.nsr10.ties.FramedPier;
import org.aparejo.checks.nsr10.ties.Panel;
import org.aparejo.checks.nsr10.ties.Sizing;
import org.aparejo.core.extension.Check;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Level;
import org.aparejo.hazard.Seismicity;
import org.aparejo.hazard.Zone;

/** The proportions and materials of each storey's structural walls. */
public final class WallCheck implements Check {
  private static final double MOST_SLENDERNESS = 25;
  private static final double MOST_FREE_LENGTH = 35;
  private static final double WIDEST_PANEL_M = 4;

  @Override
  public List<Finding> check(Context context, String method)
      throws MissingDataException, BadInputException {
    Title title = Title.of(method);
    List<Finding> findings = new ArrayList<>();
    for (Block block : context.plan().blocks()) {
      for (Level level : block.levels()) {
        List<FramedPier> piers = title.structural(context, level);
        if (piers.isEmpty()) {
          continue;
        }
        Rule thickness = title.rule("thickness", "E.3.5.3", "D.10.3.3");
        try {
          findings.add(
              thickness(
                  thickness,
                  level,
                  piers,
                  leastThickness(title, context.get(Seismicity.class).zone(), block, level)));
        } catch (MissingDataException e) {
          findings.add(Clauses.open(thickness, level, e.what()).build());
        }
        Rule slenderness = title.rule("slenderness", "E.3.5.1", "D.10.3.3, D.10.6.3");
        try {
          double heightM = level.knownHeightM();
          findings.add(slenderness(slenderness, level, piers, heightM));
          findings.add(spacing(title, level, piers, heightM));
        } catch (MissingDataException e) {
          findings.add(Clauses.open(slenderness, level, e.what()).build());
        }
        findings.addAll(new Materials(title, block, level).of(piers));
      }
    }
    return findings;
  }

  /** Table E.3.5-1, which D.10.3.3 allows for houses of one and two storeys. */
  private static Step leastThickness(Title title, Zone zone, Block block, Level level) {
    if (block.storeys() > 2) {
      return Clauses.limit(
          "tmin", Unit.MILLIMETRE.of(110), title == Title.E ? "E.3.5.3" : "D.10.3.3");
    }
    int[] byZone =
        block.storeys() == 1
            ? new int[] {95, 100, 110}
            : level.index() == 0 ? new int[] {110, 110, 110} : new int[] {95, 95, 100};
    return Step.given(
        "tmin",
        Texts.of("step.tmin", zone.label()),
        Unit.MILLIMETRE.of(byZone[zone.ordinal()]),
        Clauses.of("E.3.5.3"));
  }

  private static Finding thickness(Rule rule, Level level, List<FramedPier> piers, Step least) {
    List<Trial> trials =
        piers.stream()
            .map(
                each ->
                    Trial.atLeast(
                        each.name(),
                        each.walls(),
                        Clauses.drawn(
                            "t", "t", Unit.MILLIMETRE.of(1000 * each.pier().thicknessM())),
                        least))
            .toList();
    return thickened(
        Trials.finding(rule, level, List.of(), trials), trials, least.value() / 1000, List.of());
  }

  private static Finding slenderness(
      Rule rule, Level level, List<FramedPier> piers, double heightM) {
    Step limit =
        Step.given(
            "(h/t)max", Texts.of("step.limit"), Unit.NONE.of(MOST_SLENDERNESS), rule.clause());
    List<Trial> trials =
        piers.stream()
            .map(
                each ->
                    Trial.atMost(
                        each.name(),
                        each.walls(),
                        new Step(
                            "h/t",
                            Texts.of("step.h/t"),
                            Formula.of("{h}/{t}", heightM, each.pier().thicknessM()),
                            Unit.NONE.of(heightM / each.pier().thicknessM()),
                            rule.clause()),
                        limit))
            .toList();
    return thickened(
        Trials.finding(rule, level, List.of(), trials),
        trials,
        heightM / MOST_SLENDERNESS,
        List.of());
  }

  /** A confined pier has a column at each cross wall, so this is its free length too. */
  private static Finding spacing(Title title, Level level, List<FramedPier> piers, double heightM) {
    Rule rule = title.rule("column-spacing", "E.4.3.3, E.3.5.2", "D.10.5.3");
    List<Trial> trials = new ArrayList<>();
    List<Fix.Prop> wide = new ArrayList<>();
    for (FramedPier each : piers) {
      double thicknessM = each.pier().thicknessM();
      Step limit =
          new Step(
              "lmax",
              Texts.of("step.lmax"),
              Formula.of("min(35·{t}; 1.5·{h}; 4)", thicknessM, heightM),
              Unit.METRE.of(
                  Math.min(MOST_FREE_LENGTH * thicknessM, Math.min(1.5 * heightM, WIDEST_PANEL_M))),
              rule.clause());
      for (Panel panel : Panel.between(each.columns())) {
        if (!Tolerance.atMost(panel.lengthM(), limit.value())) {
          wide.add(
              new Fix.Prop(
                  level.storey(),
                  new Segment(panel.first().at(), panel.second().at()),
                  limit.value(),
                  0));
        }
        trials.add(
            Trial.atMost(
                panel.name(each.name()),
                each.walls(),
                Clauses.drawn("lc", "lc", Unit.METRE.of(panel.lengthM())),
                limit));
      }
    }
    double widestM =
        Trials.unmet(trials).stream()
            .mapToDouble(trial -> trial.provided().value())
            .max()
            .orElse(0);
    Finding.Builder finding = Trials.finding(rule, level, List.of(), trials);
    List<Text> addColumn = List.of(Texts.of("remedy.column"));
    return Tolerance.atMost(widestM, Math.min(1.5 * heightM, WIDEST_PANEL_M))
        ? thickened(finding, trials, widestM / MOST_FREE_LENGTH, addColumn)
        : finding
            .remedies(addColumn)
            .fixes(List.of(Fix.divide(Trials.elements(Trials.unmet(trials)), wide)))
            .build();
  }

  private static Finding thickened(
      Finding.Builder finding, List<Trial> trials, double neededM, List<Text> otherRemedies) {
    if (Trials.areMet(trials)) {
      return finding.build();
    }
    double thicknessM = Sizing.roundedUp(neededM, 0.005);
    List<String> walls = Trials.elements(Trials.unmet(trials));
    List<Text> remedies = new ArrayList<>(otherRemedies);
    remedies.add(Texts.of("remedy.thicken", Text.list(walls), Unit.METRE.of(thicknessM)));
    return finding.remedies(remedies).fixes(List.of(Fix.thicken(walls, thicknessM))).build();
  }
}
