package org.aparejo.editing;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Fix;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Infill;
import org.aparejo.model.casa.Jacket;
import org.aparejo.model.casa.JacketKind;
import org.aparejo.model.casa.Measure;
import org.aparejo.model.casa.NewLintel;
import org.aparejo.model.casa.NewTieBeam;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Removal;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Wall;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Applies a finding's fix. Measures go into a scheme, since the house as found is what it is. */
public final class Remedies {
  private static final double MESH_COAT_M = 0.03;

  private Remedies() {}

  public static Text label(Fix fix) {
    return Texts.of(
        "fix." + fix.kind(),
        (fix.kind() == Fix.Kind.TURN ? Unit.DEGREE : Unit.METRE).of(fix.amount()));
  }

  /** Into the chosen scheme, or a new one. It selects that scheme. Sizes are {@link Resizing}'s. */
  public static Edit apply(House house, Optional<Scheme> chosen, Fix fix) {
    if (fix.kind() == Fix.Kind.TURN) {
      return Turns.turn(house, List.of(), fix.amount());
    }
    return new Edit(
        label(fix),
        () -> {
          Scheme scheme =
              chosen.orElseGet(
                  () ->
                      (Scheme)
                          Structure.add(house, house, CasaPackage.Literals.HOUSE__SCHEMES)
                              .change()
                              .get()
                              .get(0));
          Parts.all(house, Element.class).stream()
              .filter(each -> fix.elements().contains(Parts.nameOf(each)))
              .forEach(each -> apply(house, scheme, fix.kind(), each));
          return List.of(scheme);
        });
  }

  private static void apply(House house, Scheme scheme, Fix.Kind kind, Element element) {
    // A plug-in's fix may name an element of another kind, which is passed over.
    List<Element> target = List.of(element);
    switch (kind) {
      case CONFINE ->
          Parts.only(target, Storey.class)
              .forEach(storey -> confine(new Sheet(house, storey, Optional.of(scheme))));
      case TIE_BEAM -> Parts.only(target, Wall.class).forEach(wall -> addTieBeam(scheme, wall));
      case MESH_JACKET -> Parts.only(target, Wall.class).forEach(wall -> addMesh(scheme, wall));
      case LINTEL ->
          Parts.only(target, Opening.class).forEach(opening -> addLintel(scheme, opening));
      case INFILL ->
          Parts.only(target, Opening.class).forEach(opening -> addInfill(scheme, opening));
      case REMOVE -> addRemoval(scheme, element);
      default -> throw new IllegalArgumentException(kind + " is no measure");
    }
  }

  static void addTieBeam(Scheme scheme, Wall wall) {
    NewTieBeam beam = CasaFactory.eINSTANCE.createNewTieBeam();
    beam.setWall(wall);
    addOnce(scheme.getTieBeams(), beam);
  }

  static void addLintel(Scheme scheme, Opening opening) {
    NewLintel lintel = CasaFactory.eINSTANCE.createNewLintel();
    lintel.setOpening(opening);
    addOnce(scheme.getLintels(), lintel);
  }

  static void addInfill(Scheme scheme, Opening opening) {
    Infill infill = CasaFactory.eINSTANCE.createInfill();
    infill.setOpening(opening);
    addOnce(scheme.getInfills(), infill);
  }

  /** The scheme's other measures on it go, since they would act on nothing. */
  static void addRemoval(Scheme scheme, Element element) {
    Structure.dependants((House) scheme.eContainer(), List.of(element)).stream()
        .filter(each -> each.eContainer() == scheme)
        .forEach(EcoreUtil::remove);
    Removal removal = CasaFactory.eINSTANCE.createRemoval();
    removal.setElement(element);
    scheme.getRemovals().add(removal);
  }

  /** A wall that has jackets already is left to the engineer, who knows which face is free. */
  private static void addMesh(Scheme scheme, Wall wall) {
    if (scheme.getJackets().stream().noneMatch(jacket -> jacket.getWall() == wall)) {
      Jacket jacket = CasaFactory.eINSTANCE.createJacket();
      jacket.setWall(wall);
      jacket.setKind(JacketKind.MESH);
      jacket.setFaces(1);
      jacket.setThickness(MESH_COAT_M);
      scheme.getJackets().add(jacket);
    }
  }

  private static void confine(Sheet sheet) {
    Frames.addTieColumns(sheet);
    Set<String> untied = new HashSet<>();
    Frames.piers(sheet).stream()
        .filter(pier -> !pier.isTiedOnTop())
        .forEach(pier -> untied.addAll(pier.wallIds()));
    sheet.all(Wall.class).stream()
        .filter(wall -> untied.contains(Parts.nameOf(wall)))
        .forEach(wall -> addTieBeam(sheet.scheme().orElseThrow(), wall));
  }

  private static <T extends Measure> void addOnce(List<T> measures, T measure) {
    if (measures.stream()
        .noneMatch(other -> other.eCrossReferences().containsAll(measure.eCrossReferences()))) {
      measures.add(measure);
    }
  }
}
