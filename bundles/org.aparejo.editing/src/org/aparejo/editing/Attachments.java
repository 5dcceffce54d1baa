package org.aparejo.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.model.casa.Breach;
import org.aparejo.model.casa.Cut;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Measure;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.OpeningChange;
import org.aparejo.model.casa.SlabPatch;
import org.aparejo.model.casa.SlabVoid;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;
import org.eclipse.emf.ecore.EObject;

/** What the schemes hang on a member by its place, and which must therefore follow that member. */
final class Attachments {
  private Attachments() {}

  /** Something that lies along a wall, with the way to give it another offset. */
  record Along(Span span, DoubleConsumer offset) {
    void startAt(double position) {
      offset.accept(Tolerance.rounded(position));
    }
  }

  /** The wall's openings, and the places that any scheme gives to them or to new ones. */
  static List<Along> openings(Wall wall) {
    List<Along> all = new ArrayList<>();
    Stream.concat(
            wall.getOpenings().stream(),
            of(wall, Breach.class).stream().flatMap(breach -> breach.getOpenings().stream()))
        .forEach(opening -> all.add(new Along(Extents.span(opening), opening::setOffset)));
    wall.getOpenings().stream()
        .flatMap(opening -> of(opening, OpeningChange.class).stream())
        .filter(change -> change.getOffset() != null)
        .forEach(change -> all.add(new Along(span(change), change::setOffset)));
    return all;
  }

  /** Where the opening lies once it is changed. */
  static Span span(OpeningChange change) {
    Opening found = change.getOpening();
    double start = Objects.requireNonNullElse(change.getOffset(), found.getOffset());
    return new Span(start, start + Objects.requireNonNullElse(change.getWidth(), found.getWidth()));
  }

  /** The outlines that are drawn on a member or void: its cuts, and a void's patches. */
  static List<Measure> outlines(EObject object) {
    if (object instanceof SlabVoid hole) {
      return of(hole.eContainer(), SlabPatch.class).stream()
          .filter(patch -> closes(patch, hole))
          .map(Measure.class::cast)
          .toList();
    }
    return List.copyOf(of(object, Cut.class));
  }

  static boolean closes(SlabPatch patch, SlabVoid hole) {
    return Parts.isPlaced(patch)
        && Parts.isPlaced(hole)
        && patch.getOutline().isSimple()
        && hole.getOutline().isSimple()
        && Region.of(patch.getOutline())
            .intersection(Region.of(hole.getOutline()))
            .isMoreThanSliver();
  }

  /** The measures of a type, in any scheme, that act on the object. */
  static <T extends Measure> List<T> of(EObject object, Class<T> type) {
    return Parts.around(object, House.class).stream()
        .flatMap(house -> house.getSchemes().stream())
        .flatMap(scheme -> Parts.only(scheme.eContents(), type).stream())
        .filter(measure -> measure.eCrossReferences().contains(object))
        .toList();
  }
}
