package org.aparejo.checks.manual.area;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Reading;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanLeaf;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Stretch;

/** Adds up the wall area that one level has in one direction. */
final class Supply {
  /** A jacket is held to the length of the shortest pier that counts. */
  private static final double LEAST_JACKET_M = 1;

  private static final Edition.Note STRIP =
      walls -> Texts.of("note.strip", walls, Unit.METRE.of(LEAST_JACKET_M));

  private final Edition edition;
  private final Tier tier;
  private final Set<Reading> readings = new LinkedHashSet<>();
  private final Set<Text> onWord = new LinkedHashSet<>();
  private final boolean explained;
  private final List<Step> steps = new ArrayList<>();
  private final Map<Edition.Note, Set<String>> wallsByNote = new LinkedHashMap<>();
  private double areaM2;
  private double creditsM2;
  private double outsideSlabsM2;

  /** It keeps steps and notes only if it is to be explained. */
  Supply(Edition edition, Tier tier, boolean explained) {
    this.edition = edition;
    this.explained = explained;
    this.tier = tier;
  }

  void add(Pier pier, Direction direction) throws MissingDataException {
    for (int i = 0; i < pier.stretches().size(); i++) {
      Stretch stretch = withoutStrips(pier.stretches(), i);
      double beforeM2 = areaM2;
      add(stretch, stretch.lengthM() * direction.share(pier.run().line()));
      // A wall drawn to the outer face passes a slab that is drawn to the axes by a little.
      for (Span gap : pier.run().setting().underSlab().gapsWithin(pier.span())) {
        if (gap.length() > pier.run().thicknessM()) {
          outsideSlabsM2 +=
              (areaM2 - beforeM2) * gap.intersection(stretch.span()).length() / stretch.lengthM();
        }
      }
    }
  }

  /** So much of the stretch's length counts. */
  void add(Stretch stretch, double lengthM) throws MissingDataException {
    PlanWall wall = stretch.wall();
    if (wall.added()) {
      addNewMasonry("step.newWall", wall, wall.masonry(), wall.thicknessM(), lengthM);
    } else if (stretch.infill()) {
      addCredit("step.infill", wall, edition.infill(wall), lengthM);
    } else {
      Edition.NetSection section = edition.section(stretch);
      double termM2 = section.thicknessM() * lengthM * section.cn();
      areaM2 += termM2;
      if (explained) {
        addStep(
            "step.pier",
            wall,
            Formula.of("{t}·{L}·{CN}", section.thicknessM(), lengthM, section.cn()),
            termM2);
      }
    }
    for (PlanLeaf leaf : stretch.leaves()) {
      addNewMasonry("step.leaf", wall, leaf.masonry(), leaf.thicknessM(), lengthM);
    }
    if (!stretch.jackets().isEmpty()) {
      addCredit("step.jacket", wall, edition.jackets(stretch), lengthM);
    }
  }

  double areaM2() {
    return areaM2;
  }

  /** Without the part that has no slab on it, and so may carry nothing. */
  double underSlabsM2() {
    return areaM2 - outsideSlabsM2;
  }

  /** The part that a scheme's measures add. */
  double creditsM2() {
    return creditsM2;
  }

  Set<Reading> readings() {
    return readings;
  }

  List<Text> onWord() {
    return List.copyOf(onWord);
  }

  List<Step> steps() {
    return steps;
  }

  List<Text> notes() {
    List<Text> notes = new ArrayList<>();
    wallsByNote.forEach((note, walls) -> notes.add(note.about(Text.list(walls))));
    return notes;
  }

  /** One of a pier's stretches, less its jackets that are only a strip of the pier. */
  private Stretch withoutStrips(List<Stretch> all, int index) {
    Stretch stretch = all.get(index);
    if (all.size() == 1 || stretch.jackets().isEmpty()) {
      return stretch;
    }
    List<PlanJacket> wide =
        stretch.jackets().stream().filter(jacket -> !isStrip(all, index, jacket.kind())).toList();
    if (explained && wide.size() < stretch.jackets().size()) {
      wallsByNote.computeIfAbsent(STRIP, unused -> new LinkedHashSet<>()).add(stretch.wall().id());
    }
    return new Stretch(stretch.wall(), stretch.span(), stretch.infill(), wide, stretch.leaves());
  }

  private static boolean isStrip(List<Stretch> all, int index, PlanJacket.Kind kind) {
    int first = index;
    while (first > 0 && all.get(first - 1).facesWith(kind, 0) > 0) {
      first--;
    }
    List<Stretch> coated =
        all.stream().skip(first).takeWhile(each -> each.facesWith(kind, 0) > 0).toList();
    return coated.size() < all.size()
        && !Tolerance.atLeast(coated.stream().mapToDouble(Stretch::lengthM).sum(), LEAST_JACKET_M);
  }

  private void addNewMasonry(
      String key, PlanWall wall, PlanMasonry masonry, double thicknessM, double lengthM)
      throws MissingDataException {
    Units.solidFraction(masonry, wall);
    addCredit(key, wall, edition.newMasonry(tier, wall, masonry, thicknessM), lengthM);
  }

  private void addCredit(String key, PlanWall wall, Edition.Credit credit, double lengthM) {
    double termM2 = credit.thicknessM() * credit.k() * lengthM;
    areaM2 += termM2;
    creditsM2 += termM2;
    readings.addAll(credit.readings());
    onWord.addAll(credit.onWord());
    if (explained) {
      if (credit.k() > 0) {
        addStep(
            key,
            wall,
            Formula.of("{t0}·{K}·{L}", credit.thicknessM(), credit.k(), lengthM),
            termM2);
      }
      credit
          .note()
          .ifPresent(
              note ->
                  wallsByNote
                      .computeIfAbsent(note, unused -> new LinkedHashSet<>())
                      .add(wall.id()));
    }
  }

  private void addStep(String key, PlanWall wall, Formula formula, double termM2) {
    steps.add(
        new Step(
            "A" + (steps.size() + 1),
            Texts.of(key, wall.id()),
            formula,
            Unit.SQUARE_METRE.of(termM2),
            edition.clauses().provided()));
  }
}
