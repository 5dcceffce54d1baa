package org.aparejo.checks.nsr10.d10;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.analysis.Combination;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.nsr10.common.Clauses;
import org.aparejo.checks.nsr10.common.Trial;
import org.aparejo.checks.nsr10.ties.Panel;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;

/** What the masonry of a pier must bear in its plane. */
final class WebTrials {
  private WebTrials() {}

  static List<Trial> axial(LoadedPier pier) {
    ConfinedWall wall = pier.wall();
    Step nominal = wall.axialStrength();
    Step area = wall.effectiveArea();
    Step[] basis = {area, wall.squashLoad(), wall.slenderness(wall.heightMm()), nominal};
    Step strength = Phi.times(Phi.COMPRESSION, nominal);
    if (pier.framed().pier().pier().stretches().stream()
        .anyMatch(stretch -> stretch.wall().masonry().kind().hasHorizontalCores())) {
      double limitKn = Math.min(strength.value(), 0.15 * wall.masonryMpa() * area.value() / 1000);
      strength =
          Clauses.step(
              "Pmax",
              Formula.of(
                  "min({φPn}; 0.15·{f'm}·{Ae}/1000)",
                  strength.value(),
                  wall.masonryMpa(),
                  area.value()),
              Unit.KILONEWTON.of(limitKn),
              "D.10.3.2.2");
    }
    List<Trial> trials = new ArrayList<>();
    for (Combination combination : Combination.ALL) {
      trials.add(
          Trial.atLeast(
              pier.place(combination),
              pier.framed().walls(),
              strength,
              combination.axial(pier.load()),
              basis));
    }
    return trials;
  }

  static List<Trial> shear(LoadedPier pier) {
    List<Trial> trials = new ArrayList<>();
    for (Combination combination : Combination.WITH_EARTHQUAKE) {
      Step axial = combination.axial(pier.load());
      Step nominal = pier.wall().shearStrength(axial.value());
      trials.add(
          Trial.atLeast(
              pier.place(combination),
              pier.framed().walls(),
              Phi.times(Phi.SHEAR, nominal),
              pier.shear(),
              axial,
              pier.wall().effectiveArea(),
              pier.wall().shearArea(),
              nominal));
    }
    return trials;
  }

  static List<Trial> strut(LoadedPier pier) {
    ConfinedWall wall = pier.wall();
    List<Trial> trials = new ArrayList<>();
    for (Panel panel : Panel.between(wall.columns())) {
      Step diagonal = wall.diagonal(panel);
      Step nominal = wall.strutStrength(diagonal.value());
      trials.add(
          Trial.atLeast(
              pier.place(panel.name(pier.framed().name())),
              pier.framed().walls(),
              Phi.times(Phi.COMPRESSION, nominal),
              wall.shareOfShear(
                  "Pud", "{Vu}·{h'}/{lw}", pier.shearKn(), diagonal.value(), 1, "D.10.7-20"),
              diagonal,
              wall.slenderness(diagonal.value()),
              nominal));
    }
    return trials;
  }

  static List<Trial> flexure(LoadedPier pier, Flexure flexure, Step moment) {
    List<String> elements = new ArrayList<>(pier.framed().walls());
    elements.addAll(
        List.of(pier.wall().first().tie().element(), pier.wall().last().tie().element()));
    List<Trial> trials = new ArrayList<>();
    for (Combination combination : Combination.WITH_EARTHQUAKE) {
      List<Step> steps = new ArrayList<>(List.of(combination.axial(pier.load())));
      steps.addAll(flexure.steps(steps.get(0).value(), pier.momentKnM()));
      Step strength = steps.remove(steps.size() - 1);
      trials.add(
          new Trial(
              pier.place(combination),
              elements,
              strength,
              Comparison.Bound.AT_LEAST,
              moment,
              steps));
    }
    return trials;
  }

  static boolean bearsMoment(LoadedPier pier, ConfinedWall wall) {
    Flexure flexure = new Flexure(wall);
    return Combination.WITH_EARTHQUAKE.stream()
        .allMatch(
            combination ->
                Tolerance.atLeast(
                    flexure.strengthKnM(combination.axialKn(pier.load())), pier.momentKnM()));
  }
}
