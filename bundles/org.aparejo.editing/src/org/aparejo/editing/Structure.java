package org.aparejo.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aparejo.model.casa.Breach;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.Column;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Masonry;
import org.aparejo.model.casa.Measure;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Parapet;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Section;
import org.aparejo.model.casa.SlabPatch;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.validation.Limits;
import org.aparejo.model.validation.Places;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Adds, deletes and replaces whole parts of a house. */
public final class Structure {
  private Structure() {}

  /** An empty storey on top, as high as the one below it. */
  public static Edit addStorey(House house) {
    return Edit.of(
        "storey",
        () -> {
          Storey storey = CasaFactory.eINSTANCE.createStorey();
          house.getStoreys().forEach(below -> storey.setHeight(below.getHeight()));
          return List.of(insert(house, house.getStoreys().size(), storey));
        });
  }

  /** A copy just above it. */
  public static Edit duplicateStorey(House house, Storey storey) {
    return Edit.of(
        "duplicate",
        () -> {
          Storey copy = EcoreUtil.copy(storey);
          copy.setName(null);
          copy.getParapets().clear();
          copy.getGables().clear();
          insert(house, house.getStoreys().indexOf(storey) + 1, copy);
          // These stand on the roof, which is now the copy's. They go there with their measures.
          copy.getParapets().addAll(List.copyOf(storey.getParapets()));
          copy.getGables().addAll(List.copyOf(storey.getGables()));
          storey.getSlabs().forEach(RoofSlopes::forget);
          return List.of(copy);
        });
  }

  /** What can be added under an object from a list. What has a place is drawn instead. */
  public static List<EReference> addable(EObject parent) {
    return parent.eClass().getEAllContainments().stream()
        .filter(holder -> holder.isMany() || !parent.eIsSet(holder))
        .filter(holder -> Parts.isPlaced(EcoreUtil.create(holder.getEReferenceType())))
        .filter(
            holder ->
                !Set.of(
                        "openings",
                        "photos",
                        "revisions",
                        "underlay",
                        "assessments",
                        "findings",
                        "subjects")
                    .contains(holder.getName()))
        .toList();
  }

  public static Edit add(House house, EObject parent, EReference holder) {
    if (holder == CasaPackage.Literals.HOUSE__STOREYS) {
      return addStorey(house);
    }
    return Edit.of(
        "add",
        () -> {
          EObject child = new Ids(house).name(EcoreUtil.create(holder.getEReferenceType()));
          if (holder.isMany()) {
            Parts.children(parent, holder).add(child);
          } else {
            parent.eSet(holder, child);
          }
          return List.of(child);
        });
  }

  /** Selects a part that a house has one of, such as its foundation, making it if need be. */
  public static Edit reveal(House house, EReference holder) {
    return Edit.of("add", () -> List.of(part(house, holder)));
  }

  static EObject part(House house, EReference holder) {
    if (!house.eIsSet(holder)) {
      house.eSet(holder, EcoreUtil.create(holder.getEReferenceType()));
    }
    return (EObject) house.eGet(holder);
  }

  /** The measures that cannot outlive these objects. */
  public static List<EObject> dependants(House house, List<EObject> doomed) {
    List<EObject> all = new ArrayList<>(doomed);
    List<Measure> measures = Parts.all(house, Measure.class);
    List<Measure> next;
    do {
      next =
          measures.stream()
              .filter(measure -> !EcoreUtil.isAncestor(all, measure) && dependsOn(measure, all))
              .toList();
    } while (all.addAll(next));
    return all.subList(doomed.size(), all.size());
  }

  private static boolean dependsOn(Measure measure, List<EObject> doomed) {
    if (measure instanceof SlabPatch patch
            && patch.getSlab() != null
            && isLastOf(
                patch.getSlab().getVoids().stream()
                    .filter(hole -> Attachments.closes(patch, hole))
                    .toList(),
                doomed)
        || measure instanceof Breach breach && isLastOf(breach.getOpenings(), doomed)) {
      return true;
    }
    return measure.eClass().getEAllReferences().stream()
        .anyMatch(
            each ->
                each.isRequired()
                    && measure.eGet(each) instanceof EObject target
                    && EcoreUtil.isAncestor(doomed, target));
  }

  private static boolean isLastOf(List<? extends EObject> parts, List<EObject> doomed) {
    return !parts.isEmpty() && doomed.containsAll(parts);
  }

  /** With their {@link #dependants}. What merely refers to them is left unknown. */
  public static Edit delete(House house, List<EObject> doomed) {
    return Edit.of(
        "delete",
        () -> {
          dependants(house, doomed).forEach(EcoreUtil::remove);
          doomed.forEach(EcoreUtil::remove);
          for (EObject object : Places.contents(house)) {
            object.eClass().getEAllReferences().stream()
                .filter(
                    each ->
                        object.eGet(each) instanceof EObject target
                            && !EcoreUtil.isAncestor(house, target))
                .forEach(object::eUnset);
          }
          return List.of();
        });
  }

  /** Under a scheme, what exists is demolished or filled rather than deleted. */
  public static Edit erase(Sheet sheet, List<EObject> doomed) {
    return Edit.of(
        "delete",
        () -> {
          for (EObject object : doomed.stream().filter(each -> !sheet.mayAlter(each)).toList()) {
            Measures measures = new Measures(sheet.house(), sheet.scheme().orElseThrow());
            if (object instanceof Opening opening) {
              measures.infill(opening);
            } else if (object instanceof Wall
                || object instanceof Column
                || object instanceof Parapet) {
              measures.remove((Element) object);
            } else {
              throw Refusal.because("asFound");
            }
          }
          return delete(sheet.house(), doomed.stream().filter(sheet::mayAlter).toList())
              .change()
              .get();
        });
  }

  /** Adds a copy of a scheme of this house, or of a copy of the house, under new ids. */
  public static Edit copyScheme(House house, Scheme original) {
    return Edit.of(
        "scheme",
        () -> {
          Scheme copy = EcoreUtil.copy(original);
          Map<Element, EObject> shared = new HashMap<>();
          for (EObject object : Places.contents(copy)) {
            for (EReference reference : object.eClass().getEAllReferences()) {
              if (!reference.isContainment()
                  && object.eGet(reference) instanceof Element target
                  && !EcoreUtil.isAncestor(copy, target)) {
                object.eSet(
                    reference,
                    target instanceof Masonry || target instanceof Section
                        ? shared.computeIfAbsent(
                            target, used -> Clips.adopt(house, target, new Ids(house)))
                        : Places.find(house, target.getId())
                            .orElseThrow(() -> Refusal.because("gone", target.getId())));
              }
            }
          }
          house.getSchemes().add(new Ids(house).name(copy));
          return List.of(copy);
        });
  }

  /** Makes the house the same as another, which gives up its parts. */
  public static Edit replace(House house, House other) {
    return Edit.of(
        "replace",
        () -> {
          for (EStructuralFeature feature : house.eClass().getEAllStructuralFeatures()) {
            if (other.eIsSet(feature)) {
              Object value = other.eGet(feature);
              house.eSet(feature, value instanceof List<?> list ? List.copyOf(list) : value);
            } else {
              house.eUnset(feature);
            }
          }
          return List.of();
        });
  }

  private static Storey insert(House house, int index, Storey storey) {
    if (house.getStoreys().size() >= Limits.STOREYS) {
      throw Refusal.because("storeys", Limits.STOREYS);
    }
    house.getStoreys().add(index, new Ids(house).name(storey));
    return storey;
  }
}
