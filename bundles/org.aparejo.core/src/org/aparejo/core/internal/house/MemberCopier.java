package org.aparejo.core.internal.house;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanLeaf;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Plaster;
import org.aparejo.model.casa.Addition;
import org.aparejo.model.casa.Beam;
import org.aparejo.model.casa.Column;
import org.aparejo.model.casa.ConcreteMember;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.Jacket;
import org.aparejo.model.casa.Leaf;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Parapet;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.SlabKind;
import org.aparejo.model.casa.SlabVoid;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.casa.WallLayer;
import org.aparejo.model.geometry.Extents;

/** Copies a storey's members as they are after the works. */
final class MemberCopier {
  private final Works works;

  MemberCopier(Works works) {
    this.works = works;
  }

  Members standing(Storey storey) {
    return new Members(
        works.walls(storey).stream().map(this::wall).toList(),
        works.columns(storey).stream().map(MemberCopier::column).toList(),
        works.beams(storey).stream().map(MemberCopier::beam).toList(),
        storey.getSlabs().stream().map(this::slab).toList(),
        works.kept(storey.getParapets()).stream().map(MemberCopier::parapet).toList());
  }

  Members demolished(Storey storey) {
    return new Members(
        works.demolished(storey.getWalls()).stream().map(this::wall).toList(),
        works.demolished(storey.getColumns()).stream().map(MemberCopier::column).toList(),
        List.of(),
        List.of(),
        works.demolished(storey.getParapets()).stream().map(MemberCopier::parapet).toList());
  }

  private PlanWall wall(Wall wall) {
    Segment line = Extents.line(wall);
    return new PlanWall(
        wall.getId(),
        line,
        wall.getThickness(),
        MasonryCopier.copy(wall.getMasonry()),
        wall.isStructural(),
        new Plaster(
            wall.getPlasterFaces(), wall.isStructuralPlaster(), wall.getPlasterEffectiveness()),
        wall.isTieBeam() || works.tied.containsKey(wall),
        Values.section(
            works.tied.containsKey(wall)
                ? works.tied.get(wall).getSection()
                : wall.getTieBeamSection()),
        wall.isDamaged() && !works.repaired.contains(wall),
        isAdded(wall),
        Values.optional(wall.getTributaryArea()),
        Values.optional(wall.getJointSteel()).orElse(0),
        wall.getOpenings().stream().map(opening -> opening(opening, line)).toList(),
        works.jacketsOn(wall).stream().map(jacket -> jacket(jacket, line)).toList(),
        works.leavesOn(wall).stream().map(leaf -> leaf(leaf, line)).toList());
  }

  private PlanOpening opening(Opening opening, Segment wall) {
    boolean newLintel = works.lintelled.contains(opening);
    return new PlanOpening(
        opening.getId(),
        PlanOpening.Kind.valueOf(opening.getKind().name()),
        part(wall, Extents.span(opening)),
        opening.getSill(),
        Values.optional(opening.getHeight()),
        newLintel ? Optional.of(true) : Optional.ofNullable(opening.getLintel()),
        newLintel ? OptionalDouble.empty() : Values.optional(opening.getLintelBearing()),
        works.filled.contains(opening));
  }

  private static PlanJacket jacket(Jacket jacket, Segment wall) {
    return new PlanJacket(
        PlanJacket.Kind.valueOf(jacket.getKind().name()),
        part(wall, Extents.span(jacket)),
        jacket.getFaces() == 2 ? Face.BOTH : face(jacket),
        jacket.getThickness());
  }

  private static PlanLeaf leaf(Leaf leaf, Segment wall) {
    return new PlanLeaf(
        MasonryCopier.copy(leaf.getMasonry()),
        part(wall, Extents.span(leaf)),
        face(leaf),
        leaf.getThickness());
  }

  private static Segment part(Segment wall, Span span) {
    return wall.part(new Span(wall.span().clamp(span.start()), wall.span().clamp(span.end())));
  }

  private static Face face(WallLayer layer) {
    return layer.isSetSide() ? Face.valueOf(layer.getSide().name()) : Face.EITHER;
  }

  private static PlanColumn column(Column column) {
    ConcreteMember section = column.getSection() == null ? column : column.getSection();
    return new PlanColumn(
        column.getId(),
        column.getAt(),
        column.getAngle(),
        Values.section(section),
        isAdded(column));
  }

  private static PlanBeam beam(Beam beam) {
    ConcreteMember section = beam.getSection() == null ? beam : beam.getSection();
    return new PlanBeam(beam.getId(), Extents.line(beam), Values.section(section), isAdded(beam));
  }

  private PlanSlab slab(Slab slab) {
    boolean replaced = works.lightRoofs.containsKey(slab);
    List<PlanSlab.Layer> layers =
        slab.getLayers().stream()
            .map(layer -> new PlanSlab.Layer(layer.getName(), layer.getLoad()))
            .toList();
    double deadKpa =
        Math.max(slab.getDeadLoad(), layers.stream().mapToDouble(PlanSlab.Layer::loadKpa).sum());
    return new PlanSlab(
        slab.getId(),
        slab.getKind() == SlabKind.CONCRETE && !replaced,
        slab.getOutline(),
        slab.getVoids().stream().map(SlabVoid::getOutline).toList(),
        Values.region(slab),
        Values.unlessZero(replaced ? works.lightRoofs.get(slab).getDeadLoad() : deadKpa),
        slab.getLiveLoad(),
        replaced ? OptionalDouble.empty() : Values.optional(slab.getThickness()),
        Values.optional(slab.getSpanAngle()),
        slab.isRibbed(),
        Values.optional(slab.getSpan()),
        slab.isSetSupport()
            ? Optional.of(PlanSlab.Support.valueOf(slab.getSupport().name()))
            : Optional.empty(),
        replaced ? List.of() : layers);
  }

  private static PlanParapet parapet(Parapet parapet) {
    return new PlanParapet(
        parapet.getId(),
        Extents.line(parapet),
        parapet.getThickness(),
        parapet.getHeight(),
        MasonryCopier.copy(parapet.getMasonry()),
        parapet.isBraced());
  }

  private static boolean isAdded(Element element) {
    return element.eContainer() instanceof Addition;
  }
}
