package org.aparejo.lab;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;

/** A prism's or cylinder's stress in MPa against its strain, with compression positive. */
public record StressCurve(String name, List<Point> points, List<Text> notes) {
  public static StressCurve read(Path file, Hints hints) throws BadInputException {
    LabSheet sheet = LabSheet.read(file, List.of(List.of(Measure.STRAIN, Measure.STRESS)), hints);
    double[] strains = sheet.column(Measure.STRAIN);
    double[] stresses = sheet.column(Measure.STRESS);
    StressCurve curve =
        new StressCurve(
            String.valueOf(file.getFileName()),
            IntStream.range(0, strains.length)
                .mapToObj(i -> new Point(Math.abs(strains[i]), Math.abs(stresses[i])))
                .toList(),
            sheet.notes());
    if (!(Backbone.at(curve.points, 0.33 * curve.strengthMpa())
            > Backbone.at(curve.points, 0.05 * curve.strengthMpa()))
        || curve.points.get(0).y() > 0.05 * curve.strengthMpa()) {
      throw Texts.refusal(0, "noCurve");
    }
    return curve;
  }

  public double strengthMpa() {
    return points.stream().mapToDouble(Point::y).max().orElse(0);
  }

  /** The chord from 5 % to 33 % of the strength. */
  public Step modulus() {
    double strength = strengthMpa();
    double low = Backbone.at(points, 0.05 * strength);
    double high = Backbone.at(points, 0.33 * strength);
    return new Step(
        "E",
        Texts.of("step.E"),
        Formula.of("0.28·{fmax}/({ε33} − {ε5})", strength, high, low),
        Unit.MEGAPASCAL.of(0.28 * strength / (high - low)),
        Text.verbatim("NTC 3495"));
  }
}
