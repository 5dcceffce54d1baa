package org.aparejo.core.internal.house;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanLeaf;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Plaster;
import org.aparejo.core.plan.WallCondition;
import org.aparejo.model.casa.Addition;
import org.aparejo.model.casa.Beam;
import org.aparejo.model.casa.Column;
import org.aparejo.model.casa.ConcreteMember;
import org.aparejo.model.casa.DamageGrade;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.Gable;
import org.aparejo.model.casa.Jacket;
import org.aparejo.model.casa.Leaf;
import org.aparejo.model.casa.Linear;
import org.aparejo.model.casa.Parapet;
import org.aparejo.model.casa.ParapetChange;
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
        works.walls(storey).stream()
            .flatMap(wall -> works.cuts.left(wall, wall(wall), PlanWall::part))
            .toList(),
        works.columns(storey).stream().map(MemberCopier::column).toList(),
        works.beams(storey).stream().map(MemberCopier::beam).toList(),
        storey.getSlabs().stream()
            .flatMap(slab -> new SlabCopier(works).standing(slab).stream())
            .toList(),
        works.kept(parapets(storey)).stream()
            .flatMap(parapet -> works.cuts.left(parapet, parapet(parapet), PlanParapet::part))
            .toList());
  }

  Members demolished(Storey storey) {
    return new Members(
        gone(storey.getWalls(), this::wall, PlanWall::part),
        works.demolished(storey.getColumns()).stream().map(MemberCopier::column).toList(),
        List.of(),
        storey.getSlabs().stream()
            .flatMap(slab -> new SlabCopier(works).demolished(slab).stream())
            .toList(),
        gone(parapets(storey), this::parapet, PlanParapet::part));
  }

  /** Those that are removed, and the parts that are cut off the rest. */
  private <E extends Linear, T> List<T> gone(
      List<E> elements, Function<E, T> copy, BiFunction<T, Span, T> part) {
    return Stream.concat(
            works.demolished(elements).stream().map(copy),
            works.kept(elements).stream()
                .flatMap(
                    element ->
                        works.cuts.lost(element).stream()
                            .map(span -> part.apply(copy.apply(element), span))))
        .toList();
  }

  private static List<Parapet> parapets(Storey storey) {
    return Stream.<Parapet>concat(storey.getParapets().stream(), storey.getGables().stream())
        .toList();
  }

  private PlanWall wall(Wall wall) {
    Segment line = Extents.line(wall);
    boolean cracked =
        wall.isDamaged() || wall.isSetDamage() && wall.getDamage() != DamageGrade.VERY_SLIGHT;
    return new PlanWall(
        wall.getId(),
        line,
        Planner.bareThicknessM(wall),
        MasonryCopier.copy(wall.getMasonry()),
        wall.isStructural() && !works.parted.contains(wall),
        new Plaster(
            works.stripped.contains(wall) ? 0 : wall.getPlasterFaces(),
            wall.isStructuralPlaster(),
            wall.getPlasterEffectiveness()),
        wall.isTieBeam() || works.tied.containsKey(wall),
        Values.section(
            works.tied.containsKey(wall)
                ? works.tied.get(wall).getSection()
                : wall.getTieBeamSection()),
        cracked && !works.repaired.contains(wall),
        isAdded(wall),
        Values.optional(wall.getTributaryArea()),
        Values.optional(wall.getJointSteel()).orElse(0),
        new OpeningCopier(works).of(wall),
        works.jacketsOn(wall).stream().map(jacket -> jacket(jacket, line)).toList(),
        works.leavesOn(wall).stream().map(leaf -> leaf(leaf, line)).toList(),
        condition(wall));
  }

  private static WallCondition condition(Wall wall) {
    return new WallCondition(
        wall.isShared(),
        wall.isSetDamage()
            ? Optional.of(WallCondition.Damage.valueOf(wall.getDamage().name()))
            : Optional.empty(),
        Values.optional(wall.getLean()));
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

  static Segment part(Segment wall, Span span) {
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

  private PlanParapet parapet(Parapet parapet) {
    Optional<ParapetChange> change = Optional.ofNullable(works.parapetChanges.get(parapet));
    boolean confined = change.filter(ParapetChange::isBraced).isPresent();
    return new PlanParapet(
        parapet.getId(),
        Extents.line(parapet),
        parapet.getThickness(),
        change.map(ParapetChange::getHeight).orElse(parapet.getHeight()),
        MasonryCopier.copy(parapet.getMasonry()),
        confined || parapet.isBraced(),
        parapet instanceof Gable,
        confined || (parapet instanceof Gable gable ? gable.isTieColumns() : parapet.isBraced()));
  }

  private static boolean isAdded(Element element) {
    return element.eContainer() instanceof Addition;
  }
}
