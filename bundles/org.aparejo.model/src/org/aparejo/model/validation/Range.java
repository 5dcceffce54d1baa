package org.aparejo.model.validation;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.aparejo.base.text.Unit;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The least and greatest value of a numeric attribute, from its annotation in the Ecore file. */
public record Range(double min, double max, Unit unit) {
  private static final String SOURCE = "urn:aparejo:quantity";
  private static final Map<EAttribute, Optional<Range>> RANGES = new ConcurrentHashMap<>();

  public static Optional<Range> of(EAttribute attribute) {
    return RANGES.computeIfAbsent(attribute, Range::read);
  }

  /** False for NaN too. */
  public boolean contains(double value) {
    return value >= min && value <= max;
  }

  private static Optional<Range> read(EAttribute attribute) {
    EAnnotation annotation = attribute.getEAnnotation(SOURCE);
    if (annotation == null) {
      return Optional.empty();
    }
    Map<String, String> details = annotation.getDetails().map();
    return Optional.of(
        new Range(
            Double.parseDouble(details.get("min")),
            Double.parseDouble(details.get("max")),
            new Unit(details.getOrDefault("unit", ""))));
  }

  /** Makes it that of an attribute that is not in the Ecore file. */
  public void annotate(EAttribute attribute) {
    Map.of("min", Double.toString(min), "max", Double.toString(max), "unit", unit.symbol())
        .forEach((key, value) -> EcoreUtil.setAnnotation(attribute, SOURCE, key, value));
  }
}
