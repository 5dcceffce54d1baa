package org.aparejo.core.internal.house;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.drafts.Draft;
import org.aparejo.core.plan.Plan;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Linear;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.SlabVoid;
import org.aparejo.model.geometry.Extents;
import org.aparejo.model.validation.Limits;
import org.aparejo.model.validation.Places;
import org.aparejo.model.validation.Range;
import org.aparejo.model.validation.ValueRules;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Makes a copy of any house fit to be drawn, by leaving out or reining in what is not. */
public final class Drafting {
  private Drafting() {}

  public static Draft of(House house, Optional<Scheme> scheme) {
    House drawable = house;
    if (!isDrawable(house)) {
      drawable = EcoreUtil.copy(house);
      mend(drawable);
    }
    List<Scheme> schemes = drawable.getSchemes();
    Plan plan =
        PlanBuilder.build(
            drawable,
            scheme.map(house.getSchemes()::indexOf).filter(index -> index >= 0).map(schemes::get));
    return Draft.of(
        plan,
        Values.optional(house.getTitleBlock() == null ? null : house.getTitleBlock().getFront()));
  }

  private static boolean isDrawable(House house) {
    return ValueRules.check(house).isEmpty()
        && Places.contents(house).stream().allMatch(Drafting::hasShape);
  }

  private static void mend(House house) {
    for (EObject object : Places.contents(house)) {
      if (object instanceof Element element && element.getId() == null) {
        element.setId(Places.of(element));
      }
      object.eClass().getEAllAttributes().forEach(attribute -> reinIn(object, attribute));
    }
    // In the order of the file, so that a measure goes after the wall that it is on.
    for (EObject object : Places.contents(house)) {
      if (object != house && !(isComplete(object, house) && hasShape(object))) {
        EcoreUtil.remove(object);
      }
    }
  }

  private static void reinIn(EObject object, EAttribute attribute) {
    Optional<Range> range = Range.of(attribute);
    if (range.isPresent()
        && object.eGet(attribute) instanceof Double value
        && !range.get().contains(value)) {
      object.eSet(attribute, Math.max(range.get().min(), Math.min(range.get().max(), value)));
    }
  }

  private static boolean isComplete(EObject object, House house) {
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      Object value = object.eGet(feature);
      if (feature.isRequired()
          && (value == null
              || value instanceof EObject target && !EcoreUtil.isAncestor(house, target))) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasShape(EObject object) {
    if (object instanceof Linear element) {
      double lengthM = Extents.line(element).length();
      return lengthM > Tolerance.ROUNDING && lengthM < Limits.COORDINATE_M;
    }
    if (object instanceof SlabVoid hole) {
      return hole.getOutline().corners().size() >= 3;
    }
    return !(object instanceof Slab slab) || slab.getOutline().corners().size() >= 3;
  }
}
