package org.aparejo.core.internal.house;

import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.model.casa.Addition;
import org.aparejo.model.casa.Cut;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Linear;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.OpeningChange;
import org.aparejo.model.casa.Parapet;
import org.aparejo.model.casa.ParapetChange;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.SlabPatch;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;
import org.eclipse.emf.ecore.EObject;

/** What the measures that alter existing members must meet. */
record AlterationRules(House house, Works works, Faults faults) {
  void check(Scheme scheme) {
    scheme.getCuts().forEach(this::checkCut);
    scheme.getJoints().stream()
        .filter(joint -> joint.getFrom().distance(joint.getTo()) <= Tolerance.SNAP_M)
        .forEach(joint -> faults.add(joint, "line.short"));
    scheme.getPatches().forEach(this::checkPatch);
    scheme.getOpeningChanges().forEach(this::checkChange);
    scheme
        .getBreaches()
        .forEach(
            breach ->
                breach
                    .getOpenings()
                    .forEach(opening -> checkPlace(opening, opening, breach.getWall())));
    scheme.getFootings().stream()
        .filter(footing -> house.getStoreys().indexOf(footing.getWall().eContainer()) != 0)
        .forEach(footing -> faults.add(footing, "footing.misplaced", footing.getWall().getId()));
    scheme.getParapetChanges().forEach(this::checkChange);
    scheme.getPartings().stream()
        .filter(parting -> !parting.getWall().isShared())
        .forEach(parting -> faults.add(parting, "parting.own", parting.getWall().getId()));
  }

  private void checkCut(Cut cut) {
    Element element = cut.getElement();
    if (!(element.eContainer() instanceof Storey
        && (element instanceof Wall || element instanceof Parapet || element instanceof Slab))) {
      faults.add(cut, "cut.kind", element.getId());
    } else if (SlabRules.isSimple(cut, cut.getOutline(), faults)
        && !reaches(Region.of(cut.getOutline()), element)) {
      faults.add(cut, "cut.misses", element.getId());
    }
  }

  private static boolean reaches(Region region, Element element) {
    return element instanceof Slab slab
        ? region.intersection(Values.region(slab)).isMoreThanSliver()
        : !region.spansOf(Extents.line((Linear) element), 0).isEmpty();
  }

  private void checkPatch(SlabPatch patch) {
    if (SlabRules.isSimple(patch, patch.getOutline(), faults)
        && !Region.of(patch.getOutline())
            .intersection(Values.voids(patch.getSlab()))
            .isMoreThanSliver()) {
      faults.add(patch, "patch.misses", patch.getSlab().getId());
    }
  }

  private void checkChange(OpeningChange change) {
    Opening opening = change.getOpening();
    if (works.changes.get(opening) != change
        || works.filled.contains(opening)
        || !(opening.eContainer().eContainer() instanceof Storey)) {
      faults.add(change, "change.twice", opening.getId());
    } else {
      checkPlace(change, opening, (Wall) opening.eContainer());
    }
  }

  private void checkChange(ParapetChange change) {
    if (works.parapetChanges.get(change.getParapet()) != change) {
      faults.add(change, "change.twice", change.getParapet().getId());
    } else if (Values.optional(change.getHeight()).orElse(0) > change.getParapet().getHeight()) {
      faults.add(change, "change.higher", change.getParapet().getId());
    }
  }

  private void checkPlace(EObject owner, Opening opening, Wall wall) {
    Span span = works.span(opening);
    double lengthM = Extents.line(wall).length();
    double topM = opening.getSill() + works.heightM(opening).orElse(0);
    Storey storey =
        wall.eContainer() instanceof Addition addition
            ? addition.getStorey()
            : (Storey) wall.eContainer();
    double heightM = Values.optional(storey.getHeight()).orElse(topM);
    if (span.end() > lengthM + Tolerance.SNAP_M) {
      faults.add(
          owner,
          "opening.outside",
          wall.getId(),
          Unit.METRE.of(span.end()),
          Unit.METRE.of(lengthM));
    } else if (topM > heightM + Tolerance.SNAP_M) {
      faults.add(owner, "opening.tall", wall.getId(), Unit.METRE.of(topM), Unit.METRE.of(heightM));
    } else if (!span.equals(Extents.span(opening)) || owner == opening) {
      works.openings(wall).stream()
          .filter(other -> other != opening && works.span(other).overlaps(span))
          .findFirst()
          .ifPresent(other -> faults.add(owner, "opening.overlap", other.getId()));
    }
  }
}
