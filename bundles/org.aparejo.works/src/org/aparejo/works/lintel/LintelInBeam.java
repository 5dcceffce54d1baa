package org.aparejo.works.lintel;

import java.util.Optional;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Material;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.Recipe;
import org.aparejo.works.Recipes;
import org.aparejo.works.Tally;
import org.aparejo.works.concrete.Cage;
import org.aparejo.works.concrete.Overhead;

/**
 * A lintel that reaches the new tie beam of its wall. The two are cast as one member, which is no
 * shallower than the lintel that was checked, and has no less steel. The beam's cage stays whole.
 *
 * @param lintel as it would be alone
 * @param levelsM from the opening's new top to the top of the beam
 */
record LintelInBeam(Cage lintel, Cage beam, Span levelsM) {
  /** No masonry can be kept, and no row of bars fits, in less than this. */
  private static final double SLIVER_M = 0.05;

  static Optional<LintelInBeam> of(LintelDesign design) {
    Overhead over = Overhead.of(design.on());
    if (!over.getsBeam(design.wall()) || design.on().storey().heightM().isEmpty()) {
      return Optional.empty();
    }
    Cage lintel = design.beam().cage();
    Cage beam = Cage.of(over.plan(), design.wall().tieBeamSection());
    double lintelM = lintel.section().depthM();
    double beamM = beam.section().depthM();
    double topM = over.soffitM(design.opening().line().middle());
    double depthM = Tolerance.rounded(Math.max(topM - design.headM(), Math.max(lintelM, beamM)));
    return Tolerance.atMost(depthM, lintelM + beamM + SLIVER_M)
        ? Optional.of(new LintelInBeam(lintel, beam, new Span(topM - depthM, topM)))
        : Optional.empty();
  }

  /** The lintel's, with stirrups that reach round the beam's top bars. */
  Cage cage() {
    ConcreteSection section = lintel.section();
    return new Cage(
        section.withSize(section.widthM(), Tolerance.rounded(levelsM.length())), lintel.coverM());
  }

  /** How far it hangs under the beam. */
  double underM() {
    return Math.max(0, Tolerance.rounded(levelsM.length() - beam.section().depthM()));
  }

  /** Those added to the beam's: none, a bottom row, or both rows. */
  int bars() {
    ConcreteSection own = lintel.section();
    ConcreteSection tie = beam.section();
    if (tie.bar() < own.bar()
        || tie.bars() < own.bars()
        || !Tolerance.atLeast(tie.widthM(), own.widthM())) {
      return own.bars();
    }
    boolean enough =
        !Tolerance.atLeast(underM(), SLIVER_M)
            && Tolerance.atLeast(tie.depthM() - beam.insetM(), own.depthM() - lintel.insetM())
            && tie.stirrup() >= own.stirrup()
            && Tolerance.atMost(tie.stirrupSpacingM(), own.stirrupSpacingM());
    return enough ? 0 : lintel.perRow();
  }

  /** For each metre, beyond the beam's own. */
  Recipe concrete() {
    double widthM = lintel.section().widthM();
    double areaM2 =
        widthM * underM() + Math.max(0, widthM - beam.section().widthM()) * beam.section().depthM();
    return new Tally()
        .add(PriceItem.TIE_BEAM, areaM2 / Recipes.TIE_M2)
        .add(Material.CONCRETE, areaM2)
        .recipe();
  }

  Text specification() {
    ConcreteSection section = cage().section();
    return Lintels.TEXTS.text(
        bars() == 0 ? "inBeam.plain" : "inBeam",
        Captions.mm(section.widthM()),
        Captions.mm(section.depthM()),
        bars(),
        section.bar(),
        section.stirrup(),
        Captions.mm(section.stirrupSpacingM()));
  }
}
