package org.aparejo.model.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.House;
import org.aparejo.model.internal.Texts;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** Finds values that are missing, out of range or repeated, and references that lead outside. */
public final class ValueRules {
  private final House house;
  private final List<Problem> problems = new ArrayList<>();
  private final Set<String> ids = new HashSet<>();

  private ValueRules(House house) {
    this.house = house;
  }

  public static List<Problem> check(House house) {
    ValueRules rules = new ValueRules(house);
    for (EObject object : Places.contents(house)) {
      if (rules.problems.size() >= BadInputException.MOST_PROBLEMS) {
        break;
      }
      rules.checkObject(object);
    }
    return rules.problems;
  }

  private void checkObject(EObject object) {
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      if (object.eIsSet(feature)) {
        checkValue(object, feature, object.eGet(feature));
      } else if (feature.isRequired()) {
        report(object, Texts.of("value.missing", feature.getName()));
      }
    }
    if (problems.isEmpty()) {
      UnitSlips.in(object).forEach(cause -> report(object, cause));
    }
    if (object instanceof Element element && element.getId() != null && !ids.add(element.getId())) {
      report(object, Texts.of("value.repeatedId"));
    }
  }

  private void checkValue(EObject object, EStructuralFeature feature, @Nullable Object value) {
    if (value instanceof Number number) {
      checkNumber(object, (EAttribute) feature, number.doubleValue());
    } else if (value instanceof Point point) {
      checkPoints(object, feature, List.of(point));
    } else if (value instanceof Outline outline) {
      checkPoints(object, feature, outline.corners());
    } else if (value instanceof EObject target && !EcoreUtil.isAncestor(house, target)) {
      report(object, Texts.of("value.gone", feature.getName()));
    } else if (feature.isRequired() && value instanceof String text && text.isBlank()) {
      report(object, Texts.of("value.missing", feature.getName()));
    }
  }

  private void checkNumber(EObject object, EAttribute attribute, double value) {
    Optional<Range> declared = Range.of(attribute);
    if (!Double.isFinite(value)) {
      report(object, Texts.of("value.notFinite", attribute.getName()));
    } else if (declared.isPresent() && !declared.get().contains(value)) {
      // As the file spells them, with a decimal point in both languages.
      Range range = declared.get();
      String greatest = (Numbers.exact(range.max()) + " " + range.unit().symbol()).strip();
      report(
          object,
          Texts.of(
              "value.range",
              attribute.getName(),
              Numbers.exact(value),
              Numbers.exact(range.min()),
              greatest));
    }
  }

  private void checkPoints(EObject object, EStructuralFeature feature, List<Point> points) {
    if (points.size() > Limits.OUTLINE_CORNERS) {
      report(object, Texts.of("value.corners", Limits.OUTLINE_CORNERS));
    }
    for (Point point : points) {
      if (!(Math.abs(point.x()) <= Limits.COORDINATE_M
          && Math.abs(point.y()) <= Limits.COORDINATE_M)) {
        report(object, Texts.of("value.far", feature.getName(), Limits.COORDINATE_M));
        return;
      }
    }
  }

  private void report(EObject object, Text cause) {
    problems.add(Places.problem(object, cause));
  }
}
