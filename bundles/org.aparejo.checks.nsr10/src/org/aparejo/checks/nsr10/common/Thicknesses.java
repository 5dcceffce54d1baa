package org.aparejo.checks.nsr10.common;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.aparejo.analysis.StackedPier;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Fix;

/** The thicknesses that a remedy may ask for. */
public final class Thicknesses {
  /** Past 0.40 m, more wall or a stronger unit is the remedy. */
  public static final List<Double> ALL_M =
      IntStream.rangeClosed(10, 40).mapToObj(centimetres -> centimetres / 100.0).toList();

  private Thicknesses() {}

  /** The least to which these lengths of pier must be brought to have this area in plan. */
  public static OptionalDouble forArea(Map<StackedPier, Double> lengthsM, double areaM2) {
    return ALL_M.stream()
        .mapToDouble(Double::doubleValue)
        .filter(
            thicknessM ->
                Tolerance.atLeast(
                    lengthsM.entrySet().stream()
                        .mapToDouble(
                            each ->
                                each.getValue() * Math.max(thicknessM, each.getKey().thicknessM()))
                        .sum(),
                    areaM2))
        .findFirst();
  }

  /** For those of the piers that are thinner. */
  public static Fix fix(Collection<StackedPier> piers, double thicknessM) {
    return Fix.thicken(
        StackedPier.wallIds(
            piers.stream()
                .filter(pier -> !Tolerance.atLeast(pier.thicknessM(), thicknessM))
                .toList()),
        thicknessM);
  }

  public static Text remedy(Fix fix) {
    return Texts.of("remedy.thicken", Text.list(fix.elements()), Unit.METRE.of(fix.amount()));
  }
}
