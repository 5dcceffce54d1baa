package org.aparejo.works.slab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Catalog;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.plan.PlanScheme;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.Recipe;
import org.aparejo.works.Takeoff;
import org.aparejo.works.concrete.Overhead;
import org.aparejo.works.demolition.Demolitions;

/** Where a slab now ends, after a part of it is demolished. */
record FreeEdge(PlanSlab slab, CutEdge edge) {
  private static final Catalog TEXTS = SlabChanges.TEXTS;
  private static final Heading HEADING = new Heading(TEXTS, "edge", 840);

  static Stream<FreeEdge> all(Takeoff on) {
    PlanScheme scheme = on.plan().scheme().orElseThrow();
    List<PlanSlab> gone =
        Optional.ofNullable(scheme.demolished().get(on.storey().id()))
            .map(members -> Demolitions.slabs(scheme, members))
            .orElse(List.of());
    List<FreeEdge> edges = new ArrayList<>();
    for (PlanSlab kept : on.storey().members().slabs()) {
      gone.stream()
          .filter(piece -> kept.concrete() && piece.id().equals(kept.id()))
          .flatMap(piece -> piece.outline().sides().stream())
          .flatMap(
              side ->
                  Spans.of(kept.region().spansOf(side, Tolerance.SNAP_M)).parts().stream()
                      .map(side::part))
          .filter(line -> line.length() > CutEdge.STRIP_M)
          .forEach(
              line ->
                  edges.add(new FreeEdge(kept, new CutEdge(on, line, Overhead.thicknessM(kept)))));
    }
    return edges.stream();
  }

  PlanWork work() {
    Segment line = edge.line();
    double halfM = CutEdge.STRIP_M / 2;
    boolean left = slab.outline().isWithin(line.at(line.length() / 2, halfM), 0);
    return edge.addedTo(
        edge.on()
            .work(HEADING, slab.id(), Takeoff.length(Formula.NONE, line.length()), Recipe.NOTHING)
            .specified(TEXTS.text("specified.edge", Captions.mm(CutEdge.STRIP_M)))
            .at(
                Place.along(
                    Ink.CONCRETE,
                    line.shifted(left ? halfM : -halfM),
                    CutEdge.STRIP_M,
                    Demolitions.levels(edge.on(), slab))));
  }

  Callout callout() {
    double thicknessM = edge.thicknessM();
    Detail detail =
        edge.draw(
                new Detail(TEXTS.text("detail.edge", Captions.mm(thicknessM)))
                    .box(Ink.DEMOLISHED, 0, -thicknessM, 0.3, 0),
                0,
                -1)
            .box(Ink.OUTLINE, -0.33, -thicknessM - 0.3, -0.28, -thicknessM)
            .dimension(-CutEdge.STRIP_M, 0.08, 0, 0.08)
            .dimension(-0.48, -thicknessM, -0.48, 0)
            .key(0.2, -0.01, 0.4, TEXTS.text("key.sawn"))
            .key(-0.06, 0.015 - thicknessM, 0.4, CutEdge.note())
            .key(-0.28, -thicknessM - 0.2, 0.4, edge.propping());
    return Callout.along(slab.id(), edge.line(), detail).of(HEADING);
  }
}
