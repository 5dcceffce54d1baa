package org.aparejo.checks.nsr10.d10;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.aparejo.analysis.AxialLoad;
import org.aparejo.analysis.Combination;
import org.aparejo.analysis.MasonryStrength;
import org.aparejo.analysis.lateral.PierResponse;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.nsr10.common.Clauses;
import org.aparejo.checks.nsr10.common.Texts;
import org.aparejo.checks.nsr10.common.Webs;
import org.aparejo.checks.nsr10.ties.FramedPier;
import org.aparejo.checks.nsr10.ties.Tie;
import org.aparejo.checks.nsr10.ties.TieColumn;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.PlanFoundation;
import org.aparejo.core.plan.Stretch;

/**
 * A confined pier with its section and its loads.
 *
 * @param strength the steps to the f'm of its weakest masonry
 */
record LoadedPier(
    FramedPier framed,
    ConfinedWall wall,
    List<Step> strength,
    AxialLoad load,
    double shearKn,
    double momentKnM) {
  /** A pier of several walls takes the least of each figure. */
  static LoadedPier of(FramedPier framed, PierResponse response, AxialLoad load, double heightM)
      throws MissingDataException {
    List<MasonryStrength> strengths = new ArrayList<>();
    double share = 1;
    for (Stretch stretch : framed.pier().pier().stretches()) {
      strengths.add(MasonryStrength.of(stretch.wall().masonry(), stretch.wall().id()));
      share = Math.min(share, Webs.bearingShare(stretch.wall().masonry()));
    }
    MasonryStrength weakest =
        Collections.min(strengths, Comparator.comparingDouble(MasonryStrength::mpa));
    return new LoadedPier(
        framed,
        new ConfinedWall(
            framed.columns(),
            1000 * framed.pier().thicknessM(),
            share,
            weakest.mpa(),
            1000 * heightM),
        weakest.steps(),
        load,
        response.designShear().value(),
        response.designMoment().value());
  }

  /** At this thickness, with the weight that it gains, and its shear changed by a factor. */
  LoadedPier thickened(double thicknessM, double shearFactor) {
    double gainKn = Thickening.gainKn(framed.pier(), thicknessM);
    return new LoadedPier(
        framed,
        wall.withThickness(1000 * thicknessM),
        strength,
        load.plus(new AxialLoad(gainKn, gainKn, 0, 0), 1),
        shearKn * shearFactor,
        momentKnM * shearFactor);
  }

  Text place(Combination combination) {
    return Texts.of("place.under", framed.name(), combination.label());
  }

  /** For what the axial load has no part in, so that both seismic combinations give the same. */
  Text place(Text part) {
    return Texts.of("place.earthquake", part);
  }

  Text place(Tie tie, String key) {
    return place(
        tie.element().equals(PlanFoundation.PLACE)
            ? Texts.of("place.foundation", framed.name())
            : Texts.of(key, framed.name(), tie.element()));
  }

  Step shear() {
    return Clauses.step("Vu", Formula.NONE, Unit.KILONEWTON.of(shearKn), "A.3.6.3.2");
  }

  void requireBars() throws MissingDataException {
    for (TieColumn column : wall.columns()) {
      column.tie().requireBars();
    }
  }
}
