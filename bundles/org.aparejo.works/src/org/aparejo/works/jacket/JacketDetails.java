package org.aparejo.works.jacket;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanScheme;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Plaster;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.works.CommonDetails;
import org.aparejo.works.Takeoff;
import org.aparejo.works.concrete.Rebar;
import org.aparejo.works.concrete.Usual;
import org.aparejo.works.concrete.WeldedMesh;

/** The details of a storey's coats: each coat's layers, and the joints that its edges have. */
final class JacketDetails {
  /** Walls are drawn this thick and are not dimensioned, so that one detail serves them all. */
  static final double WALL_M = 0.12;

  private static final Catalog TEXTS = Jackets.TEXTS;

  private JacketDetails() {}

  static Detailing of(Takeoff on, PlanJacket.Kind kind) {
    return Detailing.of(
            300,
            on.storey().members().walls().stream()
                .flatMap(
                    wall ->
                        wall.jackets().stream()
                            .filter(jacket -> jacket.kind() == kind)
                            .flatMap(
                                jacket ->
                                    details(on, wall, jacket)
                                        .map(
                                            detail ->
                                                Callout.on(
                                                        wall, jacket.line(), jacket.face(), detail)
                                                    .of(CoatWork.heading(kind))))))
        .noting(
            kind == PlanJacket.Kind.PLASTER
                ? stripping(on.plan().scheme().orElseThrow(), on.storey())
                : List.of());
  }

  static Ink ink(Coat coat) {
    return coat.mesh().isPresent() ? Ink.MESH : Ink.CONCRETE;
  }

  static Text name(Coat coat) {
    return TEXTS.text(
        coat.mesh().isPresent() ? "detail.MESH" : "detail.CONCRETE",
        Captions.mm(coat.thicknessM()));
  }

  private static List<Text> stripping(PlanScheme scheme, PlanStorey storey) {
    List<String> walls =
        storey.members().walls().stream()
            .map(PlanWall::id)
            .filter(scheme.alterations().stripped()::contains)
            .distinct()
            .toList();
    return walls.isEmpty() ? List.of() : List.of(TEXTS.text("detail.strip", Text.list(walls)));
  }

  private static Stream<Detail> details(Takeoff on, PlanWall wall, PlanJacket jacket) {
    List<CoatFace> faces = CoatFace.of(on, wall, jacket);
    if (faces.isEmpty()) {
      return Stream.of(plaster());
    }
    Coat coat = faces.get(0).coat();
    List<Detail> details = new ArrayList<>(List.of(layers(coat)));
    faces.stream()
        .filter(face -> !face.piers().isEmpty())
        .flatMap(face -> Stream.of(face.below(), face.above()))
        .distinct()
        .map(EdgeDetails::dowels)
        .forEach(details::add);
    if (faces.stream().anyMatch(face -> face.turns() + face.wraps() > 0)) {
      details.add(EdgeDetails.ends(coat));
    }
    faces.stream()
        .filter(face -> face.crossings() > 0)
        .limit(1)
        .map(EdgeDetails::crossing)
        .forEach(details::add);
    return details.stream();
  }

  /** One for every thickness, which the table of members gives. */
  private static Detail plaster() {
    return new Detail(TEXTS.text("detail.PLASTER"))
        .box(Ink.EXISTING, 0, 0, WALL_M, 0.3)
        .box(Ink.PLASTER, WALL_M, 0, WALL_M + Plaster.COAT_M, 0.3)
        .key(WALL_M / 2, 0.22, 0.27, CommonDetails.EXISTING)
        .key(
            WALL_M + Plaster.COAT_M,
            0.08,
            0.27,
            TEXTS.text("detail.plaster", Unit.MEGAPASCAL.of(Coat.PLASTER_MPA)));
  }

  /** From the front, with a lap, and in section beside that. */
  private static Detail layers(Coat coat) {
    double tiesM = Usual.TIE_SPACING.in(coat.plan());
    double lapM = coat.lapM();
    double widthM = Math.max(0.7, lapM + 0.2);
    double startM = (widthM - lapM) / 2;
    double topM = 0.7;
    Detail detail =
        new Detail(TEXTS.text("detail.layers", name(coat), coat.steel()))
            .box(Ink.EXISTING, 0, 0, widthM, topM);
    lapped(detail, coat, new Span(startM, startM + lapM), widthM, topM);
    double faceX = widthM + 0.1 + WALL_M;
    double steelX = faceX + coat.thicknessM() / 2;
    double keyX = faceX + 0.2;
    detail
        .box(Ink.EXISTING, faceX - WALL_M, 0, faceX, topM)
        .box(ink(coat), faceX, 0, faceX + coat.thicknessM(), topM)
        .line(Ink.STEEL, steelX, 0, steelX, topM);
    for (double y : List.of(0.08, 0.08 + tiesM)) {
      detail
          .bar(0.08, y, 0.025)
          .bar(0.08 + tiesM, y, 0.025)
          .line(
              Ink.STEEL,
              faceX - WALL_M + 0.02,
              y,
              steelX + 0.006,
              y,
              steelX + 0.006,
              y + CoatFace.HOOK_M);
    }
    return detail
        .dimension(startM, topM + 0.06, startM + lapM, topM + 0.06)
        .dimension(faceX, topM + 0.06, faceX + coat.thicknessM(), topM + 0.06)
        .dimension(0.08, -0.08, 0.08 + tiesM, -0.08)
        .dimension(-0.06, 0.08, -0.06, 0.08 + tiesM)
        .key(faceX - WALL_M / 2, 0.52, keyX, CommonDetails.EXISTING)
        .key(
            steelX,
            0.38,
            keyX,
            TEXTS.text(
                coat.mesh().isPresent() ? "detail.mesh" : "detail.grid",
                coat.steel(),
                Unit.MEGAPASCAL.of(
                    coat.mesh().isPresent() ? WeldedMesh.YIELD_MPA : Rebar.YIELD_MPA),
                Captions.mm(lapM)))
        .key(
            faceX + coat.thicknessM(),
            0.24,
            keyX,
            TEXTS.text(
                coat.mesh().isPresent() ? "detail.mortar" : "detail.concrete",
                Captions.mm(coat.thicknessM()),
                Unit.MEGAPASCAL.of(coat.strengthMpa())))
        .key(
            faceX - 0.03,
            0.08,
            keyX,
            TEXTS.text(
                "detail.ties",
                coat.lightBar().number(),
                Captions.mm(tiesM),
                Captions.mm(CoatFace.HOOK_M)));
  }

  /** Two panels from the front. The second is drawn a little higher, so that both show. */
  private static void lapped(Detail detail, Coat coat, Span lap, double widthM, double topM) {
    double cellM = coat.mesh().map(mesh -> mesh.cellMm() / 1000).orElse(TypicalWork.GRID_SPACING_M);
    for (int i = 0; 0.05 + i * cellM < topM - 0.02; i++) {
      double y = 0.05 + i * cellM;
      detail
          .line(Ink.STEEL, 0, y, lap.end(), y)
          .line(Ink.STEEL, lap.start(), y + 0.015, widthM, y + 0.015);
    }
    for (int i = 0; i * cellM < lap.end(); i++) {
      detail
          .line(Ink.STEEL, lap.end() - i * cellM, 0, lap.end() - i * cellM, topM)
          .line(Ink.STEEL, lap.start() + i * cellM, 0, lap.start() + i * cellM, topM);
    }
  }
}
