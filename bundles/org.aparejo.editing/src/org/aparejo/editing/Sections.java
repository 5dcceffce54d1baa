package org.aparejo.editing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.ConcreteMember;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Section;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.validation.Places;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** Defines a concrete section once, for all that have it. */
public final class Sections {
  private Sections() {}

  /** Gives each column and beam with a size of its own a shared section that says the same. */
  public static Edit share(House house) {
    return Edit.of(
        "shareSections",
        () -> {
          List<ConcreteMember> own =
              house.getStoreys().stream()
                  .flatMap(storey -> Parts.all(storey, ConcreteMember.class).stream())
                  .filter(
                      member -> sectionOf(member).isEmpty() && Planner.section(member).hasSize())
                  .toList();
          if (own.isEmpty()) {
            throw Refusal.because("shared");
          }
          own.forEach(member -> assign(member, matching(house, Planner.section(member))));
          return List.copyOf(house.getSections());
        });
  }

  /** The house's section with these figures, which is made if there is none. */
  public static Section matching(House house, ConcreteSection wanted) {
    for (Section section : house.getSections()) {
      if (Planner.section(section).equals(wanted)) {
        return section;
      }
    }
    Section section = new Ids(house).name(CasaFactory.eINSTANCE.createSection());
    section.setWidth(wanted.widthM());
    section.setDepth(wanted.depthM());
    section.setBars(wanted.bars());
    section.setBar(wanted.bar());
    section.setStirrup(wanted.stirrup());
    section.setStirrupSpacing(wanted.stirrupSpacingM());
    section.setEndSpacing(wanted.endSpacingM());
    section.setConcreteStrength(wanted.concreteMpa());
    section.setSteelYield(wanted.yieldMpa());
    house.getSections().add(section);
    return section;
  }

  /**
   * To anything that can refer to a section. Its own figures go, since they would no longer count.
   */
  public static void assign(EObject user, Section section) {
    referenceOf(user).ifPresent(reference -> user.eSet(reference, section));
    if (user instanceof ConcreteMember && !(user instanceof Section)) {
      CasaPackage.Literals.CONCRETE_MEMBER.getEAttributes().forEach(user::eUnset);
    } else if (user instanceof Wall wall) {
      wall.setTieBeam(true);
    }
  }

  static Set<Section> inUse(House house) {
    return Places.contents(house).stream()
        .flatMap(object -> sectionOf(object).stream())
        .collect(Collectors.toSet());
  }

  private static Optional<Section> sectionOf(EObject user) {
    return referenceOf(user).map(user::eGet).map(Section.class::cast);
  }

  private static Optional<EReference> referenceOf(EObject user) {
    return user.eClass().getEAllReferences().stream()
        .filter(
            each ->
                !each.isContainment() && each.getEReferenceType() == CasaPackage.Literals.SECTION)
        .findFirst();
  }
}
