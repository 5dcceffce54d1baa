package org.aparejo.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.PlanFoundation;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Section;
import org.aparejo.model.casa.Wall;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Applies the fixes that size walls and tie elements. A new size changes weights and stiffnesses,
 * so the house is checked again, and sized again, until the findings ask for no more.
 */
public record Resizing(Engine engine, House house, Optional<Scheme> scheme) {
  /**
   * Sizes only grow, and each has a ceiling, so this guards only against a plug-in's fix that never
   * ends.
   */
  private static final int MOST_ROUNDS = 100;

  public Edit ofWholeHouse() {
    return Edit.of("sizeHouse", () -> size(finding -> true));
  }

  /** Until this finding passes. */
  public Edit of(Finding chosen) {
    return Edit.of(
        "size",
        () ->
            size(
                finding ->
                    finding.method().equals(chosen.method())
                        && finding.rule().id().equals(chosen.rule().id())
                        && finding.place().equals(chosen.place())));
  }

  private List<EObject> size(Predicate<Finding> wanted) {
    Set<Section> spare = new HashSet<>(house.getSections());
    spare.removeAll(Sections.inUse(house));
    Set<EObject> changed = new LinkedHashSet<>();
    List<Fix> fixes = fixes(wanted);
    if (fixes.isEmpty()) {
      throw Refusal.because("sized");
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Map<String, EObject> parts = parts();
      // Walls come first, since the tie elements are sized for the forces that they lead to.
      List<EObject> now = thicken(fixes, parts);
      now = now.isEmpty() ? divide(fixes) : now;
      now = now.isEmpty() ? resection(fixes, parts) : now;
      if (now.isEmpty()) {
        break;
      }
      changed.addAll(now);
      fixes = fixes(wanted);
    }
    if (changed.isEmpty()) {
      throw Refusal.because("asFound");
    }
    Set<Section> used = Sections.inUse(house);
    house
        .getSections()
        .removeIf(
            section ->
                !used.contains(section)
                    && !spare.contains(section)
                    && section.getName() == null
                    && section.getPluginData().isEmpty());
    return List.copyOf(changed);
  }

  private List<Fix> fixes(Predicate<Finding> wanted) {
    try {
      return engine
          .evaluate(Planner.plan(house, scheme.map(Scheme::getId)), List.of())
          .findings()
          .stream()
          .filter(wanted)
          .flatMap(finding -> finding.fixes().stream())
          .filter(Fix::isSizing)
          .toList();
    } catch (BadInputException e) {
      // Such as a thicker wall that runs into its neighbour.
      throw Refusal.because("sizeContradicts", e.problems().get(0).cause());
    }
  }

  /** What may be altered, by the names that fixes use. A scheme never alters the house as found. */
  private Map<String, EObject> parts() {
    Map<String, EObject> parts = new HashMap<>();
    for (EObject root : scheme.<List<? extends EObject>>map(List::of).orElse(house.getStoreys())) {
      Parts.all(root, Element.class).forEach(element -> parts.put(Parts.nameOf(element), element));
    }
    scheme.ifPresent(
        works ->
            works.getTieBeams().forEach(beam -> parts.put(Parts.nameOf(beam.getWall()), beam)));
    return parts;
  }

  private static List<EObject> thicken(List<Fix> fixes, Map<String, EObject> parts) {
    List<EObject> changed = new ArrayList<>();
    for (Fix fix : fixes) {
      for (String id : fix.kind() == Fix.Kind.THICKEN ? fix.elements() : List.<String>of()) {
        if (parts.get(id) instanceof Wall wall && Planner.bareThicknessM(wall) < fix.amount()) {
          wall.setPlasterIncluded(false);
          wall.setThickness(fix.amount());
          changed.add(wall);
        }
      }
    }
    return changed;
  }

  private List<EObject> divide(List<Fix> fixes) {
    List<EObject> added = new ArrayList<>();
    for (Fix fix : fixes) {
      for (Fix.Prop panel : fix.kind() == Fix.Kind.DIVIDE ? fix.props() : List.<Fix.Prop>of()) {
        house.getStoreys().stream()
            .filter(storey -> panel.storey().equals(storey.getId()))
            .forEach(
                storey ->
                    added.addAll(
                        Frames.divide(
                            new Sheet(house, storey, scheme), panel.line(), panel.spanM())));
      }
    }
    return added;
  }

  /** An element takes one fix a round, since each was worked out from the section that it had. */
  private List<EObject> resection(List<Fix> fixes, Map<String, EObject> parts) {
    Map<String, ConcreteSection> wanted = new LinkedHashMap<>();
    fixes.forEach(
        fix ->
            fix.elements().stream()
                .filter(fix.sections()::containsKey)
                .forEach(id -> wanted.putIfAbsent(id, fix.sections().get(id))));
    if (scheme.isEmpty() && wanted.containsKey(PlanFoundation.PLACE)) {
      parts.put(
          PlanFoundation.PLACE, Structure.part(house, CasaPackage.Literals.HOUSE__FOUNDATION));
    }
    List<EObject> changed = new ArrayList<>();
    wanted.forEach(
        (id, figures) -> {
          if (parts.containsKey(id)) {
            EObject before = EcoreUtil.copy(parts.get(id));
            Sections.assign(parts.get(id), Sections.matching(house, figures));
            if (!EcoreUtil.equals(before, parts.get(id))) {
              changed.add(parts.get(id));
            }
          }
        });
    return changed;
  }
}
