package org.aparejo.fem;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.analysis.MasonryStrength;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanLeaf;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Plaster;
import org.aparejo.core.wall.WallPanel;
import org.aparejo.core.works.TypicalWork;

/** Turns a wall of a house into layers, and keeps a note of all that it had to assume. */
final class Shaper {
  /** So that G = 0.4·E, as NSR-10 takes it. */
  private static final double MASONRY_POISSON = 0.25;

  private static final double USUAL_CONCRETE_MPA = 17.5;
  private static final double USUAL_STIRRUPS_M = 0.20;
  private static final double USUAL_YIELD_MPA = 420;
  private static final double MORTAR_MPA = 7.5;

  private final PlanWall wall;
  private final double heightM;
  private final List<WallShape.Patch> patches = new ArrayList<>();
  private final Set<Text> assumed = new LinkedHashSet<>();
  private final List<Step> steps = new ArrayList<>();

  Shaper(PlanWall wall, double heightM) {
    this.wall = wall;
    this.heightM = heightM;
  }

  List<Text> assumed() {
    return List.copyOf(assumed);
  }

  List<Step> steps() {
    return steps.stream().distinct().toList();
  }

  WallShape shape(PlanStorey storey) throws MissingDataException {
    Segment line = wall.line();
    Ply web =
        new Ply(
            List.of(masonry(wall.masonry(), wall.thicknessM())),
            wall.jointSteelMpa() > 0
                ? List.of(
                    new Ply.Steel(
                        false,
                        wall.thicknessM() * wall.jointSteelMpa() / USUAL_YIELD_MPA,
                        USUAL_YIELD_MPA))
                : List.of());
    patches.add(new WallShape.Patch(upright(line.span()), any -> web));
    addTies(storey);
    if (wall.plaster().structuralFaces() > 0) {
      coat(
          line,
          concrete(
              wall.plaster().structuralFaces() * Plaster.COAT_M * wall.plaster().effectiveness(),
              MORTAR_MPA),
          0);
      assumed.add(Texts.of("assumed.coats"));
    }
    for (PlanLeaf leaf : wall.leaves()) {
      coat(leaf.line(), masonry(leaf.masonry(), leaf.thicknessM()), 0);
    }
    wall.jackets().forEach(this::addJacket);
    List<Box> holes = new ArrayList<>();
    for (PlanOpening opening : wall.openings()) {
      if (!opening.filled()) {
        holes.add(hole(opening));
      }
    }
    return new WallShape(
        patches.stream().map(WallShape.Patch::box).reduce(Box::union).orElseThrow(),
        holes,
        List.copyOf(patches));
  }

  private Box hole(PlanOpening opening) {
    Span span = wall.line().shadow(opening.line());
    if (opening.heightM().isEmpty()) {
      assumed.add(Texts.of("assumed.opening", opening.id()));
    }
    double topM = opening.sillM() + opening.heightM().orElse(heightM);
    return new Box(span.start(), opening.sillM(), span.end(), topM);
  }

  private void addTies(PlanStorey storey) {
    Segment line = wall.line();
    for (PlanOpening opening : wall.openings()) {
      double soffitM = opening.sillM() + opening.heightM().orElse(heightM);
      if (opening.lintel().orElse(false) && soffitM < heightM) {
        ConcreteSection lintel = completed(opening.id(), ConcreteSection.UNKNOWN);
        Span span =
            line.shadow(opening.line())
                .grown(opening.lintelBearingM().orElse(TypicalWork.LINTEL_BEARING_M))
                .intersection(line.span());
        patches.add(
            new WallShape.Patch(
                new Box(
                    span.start(),
                    soffitM,
                    span.end(),
                    Math.min(heightM, soffitM + lintel.depthM())),
                any -> tie(lintel, false, lintel.depthM(), wall.thicknessM())));
      }
    }
    if (wall.tieBeam()) {
      addBeam(wall.id(), line.span(), wall.tieBeamSection());
    }
    for (PlanBeam beam : storey.members().beams()) {
      Span span = line.alongside(beam.line(), wall.thicknessM() / 2 + Tolerance.SNAP_M);
      if (line.isNearlyParallel(beam.line()) && span.length() > 0) {
        addBeam(beam.id(), span, beam.section());
      }
    }
    for (PlanColumn column : storey.members().columns()) {
      if (line.distance(column.at())
          <= Math.max(wall.thicknessM(), Math.max(column.widthM(), column.depthM())) / 2) {
        ConcreteSection section = completed(column.id(), column.section());
        WallPanel.EndTie tie =
            WallPanel.EndTie.of(
                new PlanColumn(column.id(), column.at(), column.angleDegrees(), section, false),
                line);
        Ply own = tie(section, true, tie.inPlaneM(), tie.acrossM());
        // The bars of a beam run on through the joint.
        patches.add(
            new WallShape.Patch(
                upright(tie.span()),
                under ->
                    new Ply(
                        own.layers(),
                        Stream.concat(
                                own.steel().stream(),
                                under.steel().stream().filter(sheet -> !sheet.upright()))
                            .toList())));
      }
    }
  }

  private void addBeam(String id, Span span, ConcreteSection given) {
    ConcreteSection section = completed(id, given);
    Ply own = tie(section, false, section.depthM(), section.widthM());
    patches.add(
        new WallShape.Patch(
            new Box(span.start(), Math.max(0, heightM - section.depthM()), span.end(), heightM),
            any -> own));
  }

  private static Ply tie(
      ConcreteSection section, boolean upright, double inPlaneM, double acrossM) {
    double stirrupsM =
        2 * ConcreteSection.barAreaMm2(section.stirrup()) / 1e6 / section.stirrupSpacingM();
    return new Ply(
        List.of(concrete(acrossM, section.concreteMpa())),
        List.of(
            new Ply.Steel(upright, section.steelMm2() / 1e6 / inPlaneM, section.yieldMpa()),
            new Ply.Steel(!upright, stirrupsM, section.yieldMpa())));
  }

  private ConcreteSection completed(String id, ConcreteSection given) {
    ConcreteSection strong =
        given.hasStrengths() ? given : given.withStrengths(USUAL_CONCRETE_MPA, USUAL_YIELD_MPA);
    // What is built already has wider stirrups than new work.
    ConcreteSection section =
        TypicalWork.completed(
            strong.hasStirrups()
                ? strong
                : strong.withStirrups(TypicalWork.TIE.stirrup(), USUAL_STIRRUPS_M, 0));
    if (!section.equals(given)) {
      assumed.add(Texts.of("assumed.section", id, section.describe()));
    }
    return section;
  }

  private void addJacket(PlanJacket jacket) {
    double steelM =
        switch (jacket.kind()) {
          case PLASTER -> 0;
          case MESH -> TypicalWork.MESH_CM2_PER_M / 1e4;
          case CONCRETE -> ConcreteSection.barAreaMm2(3) / 1e6 / TypicalWork.GRID_SPACING_M;
        };
    coat(
        jacket.line(),
        concrete(
            jacket.faces() * jacket.thicknessM(),
            jacket.kind() == PlanJacket.Kind.CONCRETE ? USUAL_CONCRETE_MPA : MORTAR_MPA),
        jacket.faces() * steelM);
    assumed.add(Texts.of("assumed.coats"));
  }

  private void coat(Segment part, Layer layer, double steelM) {
    List<Ply.Steel> mesh =
        steelM > 0
            ? List.of(
                new Ply.Steel(true, steelM, USUAL_YIELD_MPA),
                new Ply.Steel(false, steelM, USUAL_YIELD_MPA))
            : List.of();
    patches.add(
        new WallShape.Patch(
            upright(wall.line().shadow(part)),
            under ->
                new Ply(
                    Stream.concat(under.layers().stream(), Stream.of(layer)).toList(),
                    Stream.concat(under.steel().stream(), mesh.stream()).toList())));
  }

  /**
   * At its equivalent solid thickness, with the values of the gross section taken to the net one.
   */
  private Layer masonry(PlanMasonry masonry, double thicknessM) throws MissingDataException {
    Step modulus = MasonryStrength.modulus(masonry, wall.id());
    steps.add(modulus);
    double strengthMpa = modulus.value() / 750;
    try {
      MasonryStrength strength = MasonryStrength.of(masonry, wall.id());
      steps.addAll(strength.steps());
      strengthMpa = strength.mpa();
    } catch (MissingDataException onlyThePushNeedsIt) {
      assumed.add(Texts.of("assumed.strength", masonry.id()));
    }
    if (masonry.diagonalStrengthMpa().isEmpty()) {
      assumed.add(Texts.of("assumed.tension", masonry.id()));
    }
    double tensionMpa =
        masonry.diagonalStrengthMpa().isPresent()
            ? Math.sqrt(0.5) * masonry.diagonalStrengthMpa().getAsDouble()
            : 0.1 * strengthMpa;
    double solid = masonry.groutStrengthMpa().isPresent() ? 1 : masonry.solidFraction().orElse(1);
    return new Layer(
        thicknessM * solid,
        modulus.value() / solid,
        MASONRY_POISSON,
        strengthMpa / solid,
        tensionMpa / solid);
  }

  private static Layer concrete(double thicknessM, double strengthMpa) {
    return new Layer(
        thicknessM, 4700 * Math.sqrt(strengthMpa), 0.2, strengthMpa, 0.33 * Math.sqrt(strengthMpa));
  }

  private Box upright(Span span) {
    return new Box(span.start(), 0, span.end(), heightM);
  }
}
