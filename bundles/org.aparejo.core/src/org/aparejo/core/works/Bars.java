package org.aparejo.core.works;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.ConcreteSection;

/**
 * Equal bars in one work. The bar schedule, the details and the bill all take their steel from
 * these.
 *
 * @param role what they are for, such as "Stirrups"
 * @param number in eighths of an inch
 * @param legsM outside to outside, as the form says
 */
public record Bars(Text role, int number, Form form, List<Double> legsM, int count) {
  private static final double STEEL_KG_M3 = 7850;

  /** How a bar is bent. Bends are square, but for a stirrup's hooks. */
  public enum Form {
    /** One leg. */
    STRAIGHT,
    /** Two legs. */
    L,
    /** Three legs, the outer two on the same side. */
    U,
    /** Three legs, the outer two on opposite sides. */
    Z,
    /** Closed. Its legs are its width, its depth, and each of its two hooks of 135°. */
    STIRRUP
  }

  public Bars {
    legsM = List.copyOf(legsM);
  }

  /** With bars that differ only in their count added together, in their first order. */
  public static List<Bars> merged(List<Bars> all) {
    Map<Bars, Integer> counts = new LinkedHashMap<>();
    all.forEach(bars -> counts.merge(bars.times(1), bars.count, Integer::sum));
    return counts.entrySet().stream().map(each -> each.getKey().times(each.getValue())).toList();
  }

  public static double kgPerM(int number) {
    return ConcreteSection.barAreaMm2(number) / 1e6 * STEEL_KG_M3;
  }

  /** Of one bar before it is bent. Nothing is taken off for the bends. */
  public double cutLengthM() {
    return (form == Form.STIRRUP ? 2 : 1) * legsM.stream().mapToDouble(Double::doubleValue).sum();
  }

  /** Of them all. */
  public double kg() {
    return count * cutLengthM() * kgPerM(number);
  }

  private Bars times(int many) {
    return new Bars(role, number, form, legsM, many);
  }
}
