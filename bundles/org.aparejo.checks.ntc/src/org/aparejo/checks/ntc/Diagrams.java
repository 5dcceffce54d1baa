package org.aparejo.checks.ntc;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Plot;
import org.aparejo.mechanics.FibreSection;

/** The fibre section's diagrams, in tonnes-force and metres. */
final class Diagrams {
  static final double ULTIMATE_STRAIN = 0.003;
  private static final double N_PER_TONNE = 9806.65;
  private static final int POINTS = 120;

  private Diagrams() {}

  static List<FibreSection.Bending> bending(FibreSection section, double axialKn) {
    return section.momentCurvature(ULTIMATE_STRAIN, 1000 * axialKn, POINTS);
  }

  static Plot momentCurvature(FibreSection section, double axialKn) {
    return new Plot(
        Texts.of("plot.curvature"),
        Text.verbatim("M (t·m)"),
        List.of(
            new Plot.Series(
                Texts.of("plot.under", axialKn * 1000 / N_PER_TONNE),
                Plot.Style.LINE,
                Stream.concat(
                        Stream.of(new Point(0, 0)),
                        bending(section, axialKn).stream()
                            .map(
                                each ->
                                    new Point(
                                        1000 * each.curvature(),
                                        each.momentNmm() / 1000 / N_PER_TONNE)))
                    .toList())));
  }

  /** With demands on it, each as a moment in kN·m and an axial load in kN. */
  static Plot interaction(FibreSection section, List<Point> demands) {
    List<Plot.Series> series =
        new ArrayList<>(
            List.of(
                new Plot.Series(
                    Texts.of("plot.nominal"),
                    Plot.Style.LINE,
                    section.interaction(ULTIMATE_STRAIN, POINTS).stream()
                        .map(
                            each ->
                                new Point(each.momentNmm() / 1000, each.axialN())
                                    .times(1 / N_PER_TONNE))
                        .toList())));
    series.add(
        new Plot.Series(
            Texts.of("plot.loads"),
            Plot.Style.MARKS,
            demands.stream().map(each -> each.times(1000 / N_PER_TONNE)).toList()));
    return new Plot(Text.verbatim("M (t·m)"), Text.verbatim("P (t)"), series);
  }
}
