package org.aparejo.report.studies;

import java.io.IOException;
import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Plot;
import org.aparejo.core.report.Document;
import org.aparejo.lab.StressCurve;
import org.aparejo.report.output.Json;

/** Curves of stress against strain. */
public record CurveReport(List<StressCurve> all) implements TestReport {
  @Override
  public void write(Document document) {
    document.plot(
        new Plot(
            Texts.of("strain"),
            Text.verbatim("MPa"),
            all.stream()
                .map(
                    curve ->
                        new Plot.Series(
                            Text.verbatim(curve.name()), Plot.Style.LINE, curve.points()))
                .toList()));
    for (StressCurve curve : all) {
      document.heading(Text.verbatim(curve.name()));
      document.steps(List.of(curve.modulus()));
      curve.notes().forEach(document::paragraph);
    }
  }

  @Override
  public void json(Json json) throws IOException {
    json.objects(
        "tests",
        all,
        (each, curve) -> {
          each.string("file", curve.name());
          each.number("strength", curve.strengthMpa());
          each.number("modulus", curve.modulus().value());
        });
  }
}
