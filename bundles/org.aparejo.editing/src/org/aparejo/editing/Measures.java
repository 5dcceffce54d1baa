package org.aparejo.editing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Infill;
import org.aparejo.model.casa.Jacket;
import org.aparejo.model.casa.JacketKind;
import org.aparejo.model.casa.Leaf;
import org.aparejo.model.casa.LightRoof;
import org.aparejo.model.casa.Measure;
import org.aparejo.model.casa.NewLintel;
import org.aparejo.model.casa.NewTieBeam;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Removal;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Section;
import org.aparejo.model.casa.Side;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.casa.WallLayer;
import org.aparejo.model.casa.WallRepair;
import org.aparejo.model.geometry.Extents;
import org.aparejo.model.validation.Places;
import org.eclipse.emf.ecore.EReference;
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
    leaf.setMasonry(NewMasonry.of(house).in(house));
    leaf.setThickness(NewMasonry.of(house).thicknessM());
    scheme.getLeaves().add(lay(leaf, wall, span));
    return leaf;
  }

  /** Of the typical section, as wide as the wall, in place of any that the scheme gave it. */
  public void tieBeam(Wall wall) {
    Section section =
        Sections.matching(
            house,
            TypicalWork.TIE.withSize(
                Math.max(TypicalWork.TIE.widthM(), wall.getThickness()), TypicalWork.TIE.depthM()));
    if (EcoreUtil.isAncestor(scheme, wall)) {
      Sections.assign(wall, section);
      return;
    }
    NewTieBeam beam = FACTORY.createNewTieBeam();
    beam.setWall(wall);
    beam.setSection(section);
    scheme.getTieBeams().removeIf(other -> other.getWall() == wall);
    scheme.getTieBeams().add(beam);
  }

  /**
   * Into the list of the scheme that holds its kind, unless one like it acts on the same element.
   */
  public void add(Measure measure) {
    EReference holder =
        CasaPackage.Literals.SCHEME.getEAllContainments().stream()
            .filter(each -> each.getEReferenceType() == measure.eClass())
            .findFirst()
            .orElseThrow();
    if (Parts.children(scheme, holder).stream()
        .noneMatch(other -> EcoreUtil.equals(other, measure))) {
      Parts.children(scheme, holder).add(measure);
    }
  }

  /** The element of the house, or of this scheme, with an id. */
  public <T> Optional<T> find(String id, Class<T> type) {
    return Stream.concat(house.getStoreys().stream(), Stream.of(scheme))
        .flatMap(root -> Places.contents(root).stream())
        .filter(each -> each instanceof Element element && id.equals(element.getId()))
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst();
  }

  /** One that a plan of this house names. */
  public <T> T get(String id, Class<T> type) {
    return find(id, type).orElseThrow(() -> Refusal.because("gone", id));
  }

  /** Names new work, and puts it on a storey. */
  public <T extends Element> T build(Storey storey, T element) {
    new Sheet(house, storey, Optional.of(scheme)).add(new Ids(house).name(element));
    return element;
  }

  public void lintel(Opening opening) {
    NewLintel lintel = FACTORY.createNewLintel();
    lintel.setOpening(opening);
    scheme.getInfills().removeIf(infill -> infill.getOpening() == opening);
    addOnce(scheme.getLintels(), lintel);
  }

  /** It then needs no lintel, nor any other change. */
  public void infill(Opening opening) {
    Infill infill = FACTORY.createInfill();
    infill.setOpening(opening);
    scheme.getLintels().removeIf(lintel -> lintel.getOpening() == opening);
    scheme.getOpeningChanges().removeIf(change -> change.getOpening() == opening);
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
    scheme.getAdditions().removeIf(addition -> addition.eContents().isEmpty());
  }

  /** Rounded outwards, so that no sliver of the span is left bare. */
  public static <T extends WallLayer> T lay(T layer, Wall wall, Span span) {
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
