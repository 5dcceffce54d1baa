package org.aparejo.core.internal.house;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;

/** Copies a wall's openings as they are after the works. */
record OpeningCopier(Works works) {
  List<PlanOpening> of(Wall wall) {
    Segment line = Extents.line(wall);
    List<Opening> all = works.openings(wall);
    List<PlanOpening> copies = new ArrayList<>();
    for (Opening opening : all) {
      PlanOpening after = copy(opening, line);
      copies.add(after);
      if (works.changes.containsKey(opening)) {
        // What it leaves is filled, unless another opening comes to be there.
        Spans.of(all.stream().map(works::span).toList())
            .gapsWithin(Extents.span(opening))
            .forEach(
                left ->
                    copies.add(
                        new PlanOpening(
                            opening.getId(),
                            after.kind(),
                            MemberCopier.part(line, left),
                            opening.getSill(),
                            Values.optional(opening.getHeight()),
                            Optional.empty(),
                            OptionalDouble.empty(),
                            true)));
      }
    }
    return List.copyOf(copies);
  }

  private PlanOpening copy(Opening opening, Segment wall) {
    boolean newLintel = works.lintelled.contains(opening);
    // The old lintel is of no use to an opening that goes past it.
    boolean outgrown =
        Extents.span(opening).intersection(works.span(opening)).length()
                < works.span(opening).length() - Tolerance.SNAP_M
            || works.heightM(opening).orElse(0)
                > Values.optional(opening.getHeight()).orElse(0) + Tolerance.SNAP_M;
    return new PlanOpening(
        opening.getId(),
        PlanOpening.Kind.valueOf(opening.getKind().name()),
        MemberCopier.part(wall, works.span(opening)),
        opening.getSill(),
        works.heightM(opening),
        newLintel || outgrown ? Optional.of(newLintel) : Optional.ofNullable(opening.getLintel()),
        newLintel || outgrown
            ? OptionalDouble.empty()
            : Values.optional(opening.getLintelBearing()),
        works.filled.contains(opening),
        new PlanOpening.Swing(opening.isOpensRight(), opening.isHingedAtEnd()));
  }
}
