package org.aparejo.works.jacket;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanLeaf;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Plaster;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.Practice;
import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.WorkTool;
import org.aparejo.core.works.Worksite;
import org.aparejo.editing.Measures;
import org.aparejo.model.casa.JacketKind;
import org.aparejo.model.casa.Side;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;
import org.aparejo.works.LotRule;
import org.aparejo.works.Offers;
import org.aparejo.works.Takeoff;
import org.aparejo.works.concrete.Usual;

/** One kind of coat. */
public abstract class Jackets implements WorkKind {
  static final Catalog TEXTS = new Catalog(Jackets.class);

  private final PlanJacket.Kind kind;

  /** Plain plaster, and taking the old plaster off for it. */
  public static final class OfPlaster extends Jackets {
    public OfPlaster() {
      super(PlanJacket.Kind.PLASTER);
    }

    @Override
    public List<PlanWork> works(Plan found, Plan after) {
      return Stream.concat(
              super.works(found, after).stream(), OldPlaster.works(found, after).stream())
          .toList();
    }

    @Override
    public List<Offer> offers(Defect defect, Worksite site) {
      return defect.is(Defect.THIN)
          ? coats(defect, site, defect.amountM())
          : OldPlaster.offers(defect, site);
    }

    @Override
    public List<WorkTool> tools() {
      return List.of(super.tools().get(0), OldPlaster.tool());
    }
  }

  /** Welded mesh in plaster. */
  public static final class OfMesh extends Jackets {
    public OfMesh() {
      super(PlanJacket.Kind.MESH);
    }

    @Override
    public List<Practice> practices() {
      return Usual.practices(
          Usual.EPOXY_BOND, Usual.OLD_CONCRETE, Usual.PLASTER_BOND, Usual.TIE_SPACING);
    }

    @Override
    public List<Offer> offers(Defect defect, Worksite site) {
      double usualM = Measures.usualThicknessM(JacketKind.MESH);
      if (defect.is(Defect.SHORT_OF_WALL)) {
        return coats(
            Defect.of(Defect.UNMESHED, defect.storey(), resisting(defect, site)), site, usualM);
      }
      return defect.is(Defect.THIN, Defect.UNMESHED) ? coats(defect, site, usualM) : List.of();
    }

    /** The walls of the defect's storey that stand on the ground along its direction. */
    private static List<String> resisting(Defect defect, Worksite site) {
      return site.storey(defect.storey()).stream()
          .flatMap(storey -> storey.runs().items().stream())
          .filter(run -> defect.direction().filter(way -> way.isNearest(run.line())).isPresent())
          .flatMap(run -> run.piers().stream())
          .filter(Pier::isGrounded)
          .flatMap(pier -> pier.wallIds().stream())
          .filter(site.restrictions()::mayTouch)
          .distinct()
          .toList();
    }
  }

  /** Reinforced concrete. */
  public static final class OfConcrete extends Jackets {
    public OfConcrete() {
      super(PlanJacket.Kind.CONCRETE);
    }
  }

  Jackets(PlanJacket.Kind kind) {
    this.kind = kind;
  }

  /** The id of the kind of work that lays such a jacket. */
  public static String idOf(PlanJacket.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  public static PlanWork work(Takeoff on, PlanWall wall, PlanJacket jacket) {
    return CoatWork.of(on, wall, jacket);
  }

  static List<Face> faces(PlanJacket jacket) {
    return jacket.faces() == 2 ? List.of(Face.LEFT, Face.RIGHT) : List.of(jacket.face());
  }

  /** The thickness of the leaf that lies under a jacket on a face. */
  static double leavesM(PlanWall wall, PlanJacket jacket, Face face) {
    return wall.leaves().stream()
        .filter(
            leaf ->
                leaf.face() == face
                    && jacket.line().shadow(leaf.line()).overlaps(jacket.line().span()))
        .mapToDouble(PlanLeaf::thicknessM)
        .max()
        .orElse(0);
  }

  @Override
  public Text name() {
    return TEXTS.text(idOf(kind) + ".name");
  }

  @Override
  public Detailing details(Plan found, Plan after, PlanStorey storey) {
    return JacketDetails.of(new Takeoff(after, storey), kind);
  }

  @Override
  public List<PlanWork> works(Plan found, Plan after) {
    return Takeoff.overWalls(
        after,
        (on, wall) ->
            wall.jackets().stream()
                .filter(jacket -> jacket.kind() == kind)
                .map(jacket -> work(on, wall, jacket)));
  }

  @Override
  public List<WorkTool> tools() {
    return List.of(
        Offers.tool(
            TEXTS,
            idOf(kind),
            WorkTool.Target.FACE,
            (measures, pick) -> {
              Wall wall = (Wall) pick.element().orElseThrow();
              new Coating(measures, wall, pick.side())
                  .toggle(JacketKind.valueOf(kind.name()), Extents.line(wall).shadow(pick.line()));
            }));
  }

  @Override
  public List<Finding> check(Context context) {
    List<Finding> lot =
        LotRule.checkFaces(
            context.plan(),
            (wall, face) ->
                wall.jackets().stream()
                    .anyMatch(
                        jacket ->
                            jacket.kind() == kind
                                && (jacket.face() == face || jacket.face() == Face.BOTH)));
    return kind == PlanJacket.Kind.PLASTER
        ? lot
        : Stream.of(
                lot.stream(),
                Takeoff.findings(context.plan(), on -> new CoatChecks(on, kind).findings()),
                UnseenSeats.findings(context.plan(), kind).stream())
            .flatMap(each -> each)
            .toList();
  }

  /** On a free face of each of the defect's walls, wherever that has no jacket. */
  List<Offer> coats(Defect defect, Worksite site, double thicknessM) {
    Map<String, Face> faces = new LinkedHashMap<>();
    for (PlanWall wall : site.walls(defect.elements())) {
      Stream.of(Face.LEFT, Face.RIGHT)
          .filter(
              face -> site.isFree(site.storeyOf(wall.id()).orElseThrow(), wall, wall.line(), face))
          .findFirst()
          .ifPresent(face -> faces.put(wall.id(), face));
    }
    double wholeCoatsM =
        Tolerance.rounded(
            Plaster.COAT_M
                * Math.max(1, Math.ceil(thicknessM / Plaster.COAT_M - Tolerance.ROUNDING)));
    return faces.isEmpty()
        ? List.of()
        : List.of(
            Offers.of(
                Offers.key(idOf(kind), faces.keySet()),
                TEXTS.text(idOf(kind) + ".offer"),
                faces.keySet(),
                measures ->
                    faces.forEach(
                        (id, face) ->
                            new Coating(
                                    measures,
                                    measures.get(id, Wall.class),
                                    Side.valueOf(face.name()))
                                .complete(JacketKind.valueOf(kind.name()), wholeCoatsM))));
  }
}
