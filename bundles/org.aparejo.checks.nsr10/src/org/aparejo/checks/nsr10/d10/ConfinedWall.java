package org.aparejo.checks.nsr10.d10;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.nsr10.common.Clauses;
import org.aparejo.checks.nsr10.ties.Panel;
import org.aparejo.checks.nsr10.ties.Tie;
import org.aparejo.checks.nsr10.ties.TieColumn;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;

/**
 * The section of a confined wall and its nominal strengths. Formulas take mm and MPa, and give kN.
 *
 * @param columns in order; at least two
 * @param bearingShare of the masonry's thickness, which gives the width b of its web
 */
record ConfinedWall(
    List<TieColumn> columns,
    double thicknessMm,
    double bearingShare,
    double masonryMpa,
    double heightMm) {
  /** lw, between the centres of the end columns. */
  double lengthMm() {
    return 1000 * (last().positionM() - first().positionM());
  }

  double webMm() {
    return bearingShare * thicknessMm;
  }

  TieColumn first() {
    return columns.get(0);
  }

  TieColumn last() {
    return columns.get(columns.size() - 1);
  }

  ConfinedWall withThickness(double millimetres) {
    return new ConfinedWall(
        columns, Math.max(thicknessMm, millimetres), bearingShare, masonryMpa, heightMm);
  }

  ConfinedWall withEnds(Tie start, Tie end) {
    List<TieColumn> changed = new ArrayList<>(columns);
    changed.set(0, first().with(start));
    changed.set(columns.size() - 1, last().with(end));
    return new ConfinedWall(changed, thicknessMm, bearingShare, masonryMpa, heightMm);
  }

  double columnsMm2() {
    double sum = 0;
    for (TieColumn column : columns) {
      sum += column.tie().section().areaMm2();
    }
    return sum;
  }

  /** The masonry between the columns' faces, and the columns. */
  Step effectiveArea() {
    double masonryMm = 0;
    for (int i = 1; i < columns.size(); i++) {
      TieColumn before = columns.get(i - 1);
      TieColumn after = columns.get(i);
      masonryMm +=
          Math.max(
              0,
              1000 * (after.positionM() - before.positionM())
                  - (before.tie().inPlaneMm() + after.tie().inPlaneMm()) / 2);
    }
    return Clauses.step(
        "Ae",
        Formula.of("{b}·{Lm} + {Act}", webMm(), masonryMm, columnsMm2()),
        Unit.SQUARE_MILLIMETRE.of(webMm() * masonryMm + columnsMm2()),
        "D.5.4.1");
  }

  Step shearArea() {
    return Clauses.step(
        "Amv",
        Formula.of("{b}·{lw}", webMm(), lengthMm()),
        Unit.SQUARE_MILLIMETRE.of(webMm() * lengthMm()),
        "D.5.4.5.2");
  }

  /** Re, over this length. */
  Step slenderness(double bucklingMm) {
    double ratio = bucklingMm / thicknessMm;
    return ratio <= 30
        ? Clauses.step(
            "Re",
            Formula.of("1 − ({h'}/(42·{t}))²", bucklingMm, thicknessMm),
            Unit.NONE.of(1 - Math.pow(ratio / 42, 2)),
            "D.10.7-4")
        : Clauses.step(
            "Re",
            Formula.of("(21·{t}/{h'})²", thicknessMm, bucklingMm),
            Unit.NONE.of(Math.pow(21 / ratio, 2)),
            "D.10.7-4");
  }

  /** Po. */
  Step squashLoad() {
    double areaMm2 = effectiveArea().value();
    double steelMm2 = 0;
    double steelN = 0;
    for (TieColumn column : columns) {
      steelMm2 += column.tie().section().steelMm2();
      steelN += column.tie().section().steelMm2() * column.tie().section().yieldMpa();
    }
    return Clauses.step(
        "Po",
        Formula.of(
            "min(0.8·{f'm}·({Ae} − {Ast}) + {Σ(Ast·fy)}; {f'm}·{Ae})/1000",
            masonryMpa,
            areaMm2,
            steelMm2,
            steelN,
            masonryMpa,
            areaMm2),
        Unit.KILONEWTON.of(
            Math.min(0.8 * masonryMpa * (areaMm2 - steelMm2) + steelN, masonryMpa * areaMm2)
                / 1000),
        "D.5.5-1");
  }

  /** Pn. */
  Step axialStrength() {
    double squashKn = squashLoad().value();
    double reduction = slenderness(heightMm).value();
    return Clauses.step(
        "Pn",
        Formula.of("0.8·{Po}·{Re}", squashKn, reduction),
        Unit.KILONEWTON.of(0.8 * squashKn * reduction),
        "D.5.5-3");
  }

  /** Vn, with the axial load that acts at the same time. */
  Step shearStrength(double axialKn) {
    double areaMm2 = effectiveArea().value();
    double shearMm2 = webMm() * lengthMm();
    double root = Math.sqrt(masonryMpa);
    return Clauses.step(
        "Vn",
        Formula.of(
            "min(√{f'm}/12 + 1000·{Pu}/(3·{Ae}); √{f'm}/6)·{Amv}/1000",
            masonryMpa,
            axialKn,
            areaMm2,
            masonryMpa,
            shearMm2),
        Unit.KILONEWTON.of(
            Math.min(root / 12 + 1000 * axialKn / (3 * areaMm2), root / 6) * shearMm2 / 1000),
        "D.10.7-18");
  }

  /** Vn across the wall. */
  Step transverseShearStrength() {
    double shearMm2 = webMm() * lengthMm();
    return Clauses.step(
        "Vn",
        "VnAcross",
        Formula.of("{Amv}·√{f'm}/6/1000", shearMm2, masonryMpa),
        Unit.KILONEWTON.of(shearMm2 * Math.sqrt(masonryMpa) / 6000),
        "D.5.7-7");
  }

  /** h' of a panel. */
  Step diagonal(Panel panel) {
    double panelMm = 1000 * panel.lengthM();
    return Clauses.step(
        "h'",
        Formula.of("√({lc}² + {hp}²)", panelMm, heightMm),
        Unit.MILLIMETRE.of(Math.sqrt(panelMm * panelMm + heightMm * heightMm)),
        "D.10.7.8");
  }

  /** Pnd of a strut of this length, which is a fifth as wide. */
  Step strutStrength(double diagonalMm) {
    double reduction = slenderness(diagonalMm).value();
    return Clauses.step(
        "Pnd",
        Formula.of(
            "0.8·(0.8·{f'm}·{b}·{h'}/5)·{Re}/1000", masonryMpa, webMm(), diagonalMm, reduction),
        Unit.KILONEWTON.of(0.64 * masonryMpa * webMm() * diagonalMm / 5 * reduction / 1000),
        "D.10.7-3");
  }

  /** The part of the wall's shear that goes with a length in its plane, as in D.10.7-20 to -24. */
  Step shareOfShear(
      String symbol, String pattern, double shearKn, double partMm, double times, String equation) {
    return Clauses.step(
        symbol,
        Formula.of(pattern, shearKn, partMm, lengthMm()),
        Unit.KILONEWTON.of(times * shearKn * partMm / lengthMm()),
        equation);
  }
}
