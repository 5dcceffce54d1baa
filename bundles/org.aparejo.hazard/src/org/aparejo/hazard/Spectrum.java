package org.aparejo.hazard;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Plot;
import org.aparejo.core.finding.Step;
import org.aparejo.hazard.internal.Texts;

/**
 * The design spectrum of a site.
 *
 * @param plateau Sa for short periods, which houses always take
 * @param basis the steps that lead to the plateau
 * @param curves of which the largest governs; none where Av or Fv is not known
 */
public record Spectrum(Step plateau, List<Step> basis, double importance, List<Curve> curves) {
  /** Sa, in g. */
  public double at(double periodSeconds) throws MissingDataException {
    return importance
        * curves.stream()
            .mapToDouble(curve -> curve.at(periodSeconds))
            .max()
            .orElseThrow(() -> new MissingDataException(Texts.of("missing.longPeriods")));
  }

  /** Up to four seconds. */
  public Plot plot() throws MissingDataException {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i <= 200; i++) {
      points.add(new Point(i / 50.0, at(i / 50.0)));
    }
    return new Plot(
        Text.verbatim("T (s)"),
        Text.verbatim("Sa (g)"),
        List.of(new Plot.Series(Text.verbatim("Sa"), Plot.Style.LINE, points)));
  }
}
