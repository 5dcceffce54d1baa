package org.aparejo.checks.manual.area;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.manual.piers.JudgedPier;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanLeaf;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Stretch;

/** Adds up the wall area that one level has in one direction (Annex A). */
final class Supply {
  /** Jackets do little for stronger units, and the manual allows them no credit. */
  private static final double STRONGEST_JACKETED_MPA = 3;

  /** The thinnest of the units that Km is given for. */
  private static final double THINNEST_NEW_UNIT_M = 0.09;

  private final Edition edition;
  private final double existingMpa;
  private final List<Step> steps = new ArrayList<>();
  private final Map<String, Set<String>> wallsByNote = new LinkedHashMap<>();
  private double areaM2;
  private double outsideSlabsM2;

  Supply(Edition edition, double existingMpa) {
    this.edition = edition;
    this.existingMpa = existingMpa;
  }

  void add(JudgedPier judged, Direction direction) throws MissingDataException {
    Pier pier = judged.pier();
    for (Stretch stretch : pier.stretches()) {
      double beforeM2 = areaM2;
      add(stretch, stretch.lengthM() * judged.share(direction));
      // A wall drawn to the outer face passes a slab that is drawn to the axes by a little.
      for (Span gap : pier.run().setting().underSlab().gapsWithin(pier.span())) {
        if (gap.length() > pier.run().thicknessM()) {
          outsideSlabsM2 +=
              (areaM2 - beforeM2) * gap.intersection(stretch.span()).length() / stretch.lengthM();
        }
      }
    }
  }

  double areaM2() {
    return areaM2;
  }

  /** The part of the area that has no slab on it, and so may carry nothing. */
  double outsideSlabsM2() {
    return outsideSlabsM2;
  }

  List<Step> steps() {
    return steps;
  }

  List<Text> notes() {
    List<Text> notes = new ArrayList<>();
    wallsByNote.forEach((key, walls) -> notes.add(Texts.of(key, Text.list(walls))));
    return notes;
  }

  private void add(Stretch stretch, double lengthM) throws MissingDataException {
    PlanWall wall = stretch.wall();
    if (wall.added()) {
      addNewMasonry("step.newWall", wall, wall.masonry(), wall.thicknessM(), lengthM);
    } else if (stretch.infill()) {
      addWorks("step.infill", wall, Edition.REFERENCE_WALL_M, edition.rho(), lengthM);
    } else {
      requireUnit(wall.masonry(), wall);
      Edition.NetSection section = edition.section(wall);
      Formula formula = Formula.of("{t}·{L}·{CN}", section.thicknessM(), lengthM, section.cn());
      addTerm(
          Texts.of("step.pier", wall.id()), formula, section.thicknessM() * lengthM * section.cn());
    }
    for (PlanLeaf leaf : stretch.leaves()) {
      addNewMasonry("step.leaf", wall, leaf.masonry(), leaf.thicknessM(), lengthM);
    }
    if (!stretch.jackets().isEmpty()) {
      addJackets(stretch, lengthM);
    }
  }

  private void addNewMasonry(
      String key, PlanWall wall, PlanMasonry masonry, double thicknessM, double lengthM)
      throws MissingDataException {
    requireUnit(masonry, wall);
    OptionalDouble km = UnitStrength.km(masonry, existingMpa);
    if (km.isPresent() && Tolerance.atLeast(thicknessM, THINNEST_NEW_UNIT_M)) {
      addWorks(key, wall, Edition.REFERENCE_WALL_M, km.getAsDouble() * edition.rho(), lengthM);
    } else {
      note("note.noKm", wall);
    }
  }

  private void addJackets(Stretch stretch, double lengthM) {
    PlanWall wall = stretch.wall();
    double unitMpa =
        wall.added() ? wall.masonry().unitStrengthMpa() : UnitStrength.usableMpa(wall.masonry());
    Edition.Credit credit = edition.credit(stretch.jackets());
    if (!Tolerance.atMost(unitMpa, STRONGEST_JACKETED_MPA)) {
      note("note.strongUnits", wall);
    } else if (credit.k() == 0) {
      note("note.thinJacket", wall);
    } else {
      addWorks("step.jacket", wall, credit.thicknessM(), credit.k(), lengthM);
      if (edition instanceof Edition2019 && Edition.concreteK(stretch.jackets()) > 0) {
        note("note.prefersMesh", wall);
      }
    }
  }

  private void addWorks(String key, PlanWall wall, double thicknessM, double k, double lengthM) {
    addTerm(
        Texts.of(key, wall.id()),
        Formula.of("{t0}·{K}·{L}", thicknessM, k, lengthM),
        thicknessM * k * lengthM);
  }

  private void addTerm(Text meaning, Formula formula, double termM2) {
    areaM2 += termM2;
    steps.add(
        new Step(
            "A" + (steps.size() + 1),
            meaning,
            formula,
            Unit.SQUARE_METRE.of(termM2),
            edition.providedSource()));
  }

  private void note(String key, PlanWall wall) {
    wallsByNote.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(wall.id());
  }

  private static void requireUnit(PlanMasonry masonry, PlanWall wall) throws MissingDataException {
    if (masonry.solidFraction().isEmpty()) {
      throw new MissingDataException(Texts.of("missing.unit", wall.id()));
    }
  }
}
