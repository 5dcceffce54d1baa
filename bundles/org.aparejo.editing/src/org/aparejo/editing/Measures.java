package org.aparejo.editing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Infill;
import org.aparejo.model.casa.Jacket;
import org.aparejo.model.casa.JacketKind;
import org.aparejo.model.casa.Leaf;
import org.aparejo.model.casa.LightRoof;
import org.aparejo.model.casa.Masonry;
import org.aparejo.model.casa.Measure;
import org.aparejo.model.casa.NewLintel;
import org.aparejo.model.casa.NewTieBeam;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Removal;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Side;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.casa.WallLayer;
import org.aparejo.model.casa.WallRepair;
import org.aparejo.model.geometry.Extents;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Puts measures into a scheme. None goes in twice, and the house as found is left alone. */
public record Measures(House house, Scheme scheme) {
  private static final double LIGHT_ROOF_KPA = 0.5;
  private static final CasaFactory FACTORY = CasaFactory.eINSTANCE;

  /** The chosen scheme, or else a new one. */
  public static Measures of(House house, Optional<Scheme> chosen) {
    return new Measures(
        house,
        chosen.orElseGet(
            () ->
                (Scheme)
                    Structure.add(house, house, CasaPackage.Literals.HOUSE__SCHEMES)
                        .change()
                        .get()
                        .get(0)));
  }

  /** The thickness on each face that the manual's factors were set for. */
  public static double usualThicknessM(JacketKind kind) {
    return switch (kind) {
      case PLASTER -> 0.015;
      case MESH -> 0.03;
      case CONCRETE -> 0.06;
    };
  }

  /** On one side, or with none given on both. The span is along the wall. */
  public Jacket jacket(Wall wall, JacketKind kind, Optional<Side> side, Span span) {
    Jacket jacket = FACTORY.createJacket();
    jacket.setKind(kind);
    jacket.setFaces(side.isPresent() ? 1 : 2);
    jacket.setThickness(usualThicknessM(kind));
    side.ifPresent(jacket::setSide);
    scheme.getJackets().add(lay(jacket, wall, span));
    return jacket;
  }

  /** A second leaf of the masonry that new walls are built of. */
  public Leaf leaf(Wall wall, Side side, Span span) {
    Leaf leaf = FACTORY.createLeaf();
    leaf.setSide(side);
    leaf.setMasonry(newMasonry());
    leaf.setThickness(LotTemplate.thicknessM(leaf.getMasonry().getUnit()));
    scheme.getLeaves().add(lay(leaf, wall, span));
    return leaf;
  }

  public void tieBeam(Wall wall) {
    NewTieBeam beam = FACTORY.createNewTieBeam();
    beam.setWall(wall);
    addOnce(scheme.getTieBeams(), beam);
  }

  public void lintel(Opening opening) {
    NewLintel lintel = FACTORY.createNewLintel();
    lintel.setOpening(opening);
    scheme.getInfills().removeIf(infill -> infill.getOpening() == opening);
    addOnce(scheme.getLintels(), lintel);
  }

  /** It then needs no lintel. */
  public void infill(Opening opening) {
    Infill infill = FACTORY.createInfill();
    infill.setOpening(opening);
    scheme.getLintels().removeIf(lintel -> lintel.getOpening() == opening);
    addOnce(scheme.getInfills(), infill);
  }

  public void repair(Wall wall) {
    WallRepair repair = FACTORY.createWallRepair();
    repair.setWall(wall);
    addOnce(scheme.getWallRepairs(), repair);
  }

  public void lightRoof(Slab slab) {
    LightRoof roof = FACTORY.createLightRoof();
    roof.setSlab(slab);
    roof.setDeadLoad(LIGHT_ROOF_KPA);
    addOnce(scheme.getLightRoofs(), roof);
  }

  /**
   * The scheme's other measures on it go, since they would act on nothing. Its own new work is
   * dropped.
   */
  public void remove(Element element) {
    Structure.dependants(house, List.of(element)).stream()
        .filter(each -> each.eContainer() == scheme)
        .forEach(EcoreUtil::remove);
    if (EcoreUtil.isAncestor(scheme, element)) {
      EcoreUtil.remove(element);
    } else {
      Removal removal = FACTORY.createRemoval();
      removal.setElement(element);
      scheme.getRemovals().add(removal);
    }
  }

  /** The house's masonry with the strongest units, which new work is most likely built of. */
  private Masonry newMasonry() {
    return house.getMasonries().stream()
        .max(Comparator.comparingDouble(Masonry::getUnitStrength))
        .orElseThrow(() -> Refusal.because("noMasonry"));
  }

  /** Rounded outwards, so that no sliver of the span is left bare. */
  static <T extends WallLayer> T lay(T layer, Wall wall, Span span) {
    double start = Math.max(0, Math.floor(span.start() * 1e4 + 1e-4) / 1e4);
    double end = Math.ceil(span.end() * 1e4 - 1e-4) / 1e4;
    layer.setWall(wall);
    layer.setOffset(start);
    layer.setLength(
        end < Extents.line(wall).length() - Tolerance.ROUNDING
            ? Double.valueOf(Tolerance.rounded(end - start))
            : null);
    return layer;
  }

  private static <T extends Measure> void addOnce(List<T> measures, T measure) {
    if (measures.stream()
        .noneMatch(other -> other.eCrossReferences().containsAll(measure.eCrossReferences()))) {
      measures.add(measure);
    }
  }
}
