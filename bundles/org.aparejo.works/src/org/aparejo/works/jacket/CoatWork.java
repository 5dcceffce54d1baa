package org.aparejo.works.jacket;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Plaster;
import org.aparejo.core.works.Bars;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Material;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.Recipe;
import org.aparejo.works.Takeoff;
import org.aparejo.works.Tally;
import org.aparejo.works.concrete.WeldedMesh;

/** Measures a coat, with its steel and all that goes with it. */
final class CoatWork {
  private CoatWork() {}

  static Heading heading(PlanJacket.Kind kind) {
    return new Heading(Jackets.TEXTS, Jackets.idOf(kind), 1000 + 100 * kind.ordinal());
  }

  static PlanWork of(Takeoff on, PlanWall wall, PlanJacket jacket) {
    List<CoatFace> faces = CoatFace.of(on, wall, jacket);
    Optional<Coat> coat = faces.stream().map(CoatFace::coat).findFirst();
    Optional<Step> extent = on.face(wall, jacket.line(), jacket.faces());
    Recipe recipe = recipe(jacket, wall.plaster(), coat);
    PlanWork work =
        on.work(heading(jacket.kind()), wall.id(), extent, recipe)
            .specified(
                Jackets.TEXTS.text(
                    coat.isPresent() ? "specified.steel" : "specified.plain",
                    Captions.mm(jacket.thicknessM()),
                    Captions.faces(jacket.faces()),
                    coat.map(Coat::steel).orElse(Text.EMPTY)));
    for (Face face : Jackets.faces(jacket)) {
      double underM = Jackets.leavesM(wall, jacket, face);
      work =
          work.at(
              on.layer(
                  Ink.valueOf(jacket.kind().name()),
                  wall,
                  jacket.line(),
                  face,
                  new Span(underM, underM + jacket.thicknessM())));
    }
    if (faces.isEmpty()) {
      return work;
    }
    double edgesM2 = faces.stream().mapToDouble(CoatFace::edgesM2).sum();
    Bars ties = faces.get(0).ties((extent.map(Step::value).orElse(0.0) + edgesM2) / faces.size());
    Tally tally = new Tally().add(recipe, edgesM2).add(PriceItem.WALL_TIE, ties.count());
    List<Bars> bars = new ArrayList<>();
    for (CoatFace face : faces) {
      face.addTo(tally);
      bars.addAll(face.grid());
      bars.addAll(face.bars());
    }
    bars.add(ties);
    return work.taking(tally.recipe()).reinforced(Bars.merged(bars));
  }

  /** For each m² of one face. Plaster that is not known to be sound comes off first. */
  private static Recipe recipe(PlanJacket jacket, Plaster old, Optional<Coat> coat) {
    Tally face =
        new Tally().add(PriceItem.ROUGHEN, 1).add(Material.JACKET, 1).add(PriceItem.PAINT, 1);
    if (old.faces() > 0 && !old.structural() && coat.isPresent()) {
      face.add(OldPlaster.RECIPE, 1);
    }
    if (jacket.kind() == PlanJacket.Kind.CONCRETE) {
      return face.add(PriceItem.JACKET_CONCRETE, jacket.thicknessM())
          .add(Material.CONCRETE, jacket.thicknessM())
          .add(PriceItem.FORMWORK, 1)
          .recipe();
    }
    coat.flatMap(Coat::mesh)
        .ifPresent(
            mesh -> {
              // The panels stand upright, so only their sides are lapped.
              double lapped =
                  WeldedMesh.PANEL_WIDTH_M
                      / (WeldedMesh.PANEL_WIDTH_M - mesh.lapM(Coat.PLASTER_MPA));
              face.add(PriceItem.MESH, lapped * mesh.kgPerM2()).add(Material.MESH, lapped);
            });
    return face.add(PriceItem.PLASTER, Math.max(1, jacket.thicknessM() / Plaster.COAT_M))
        .add(Material.MORTAR, jacket.thicknessM())
        .recipe();
  }
}
