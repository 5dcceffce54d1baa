package org.aparejo.report.studies;

import java.io.IOException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Plot;
import org.aparejo.core.finding.Step;
import org.aparejo.core.report.Document;
import org.aparejo.lab.Series;
import org.aparejo.report.output.Json;

/** Series of specimens. */
public record SeriesReport(List<Series> all) implements TestReport {
  @Override
  public void write(Document document) {
    for (Series series : all) {
      document.heading(
          Text.join(": ", List.of(series.trial().label(), Text.verbatim(series.name()))));
      document.steps(series.statistics());
      series.notes().forEach(document::paragraph);
      document.steps(series.specimens());
      int count = series.specimens().size();
      BiFunction<Text, Double, Plot.Series> level =
          (name, value) ->
              new Plot.Series(
                  name,
                  Plot.Style.DASHED,
                  List.of(new Point(0, value), new Point(count + 1, value)));
      document.plot(
          new Plot(
              Texts.of("specimen"),
              Text.verbatim(series.adopted().result().unit().symbol()),
              List.of(
                  new Plot.Series(
                      Texts.of("specimen"),
                      Plot.Style.MARKS,
                      IntStream.range(0, count)
                          .mapToObj(i -> new Point(i + 1, series.specimens().get(i).value()))
                          .toList()),
                  level.apply(Texts.of("mean"), series.mean()),
                  level.apply(Texts.of("adopted"), series.adopted().value()))));
    }
  }

  @Override
  public void json(Json json) throws IOException {
    json.objects(
        "tests",
        all,
        (each, series) -> {
          each.string("file", series.name());
          each.string("unit", series.adopted().result().unit().symbol());
          each.number("mean", series.mean());
          each.number("deviation", series.deviation());
          each.number("design", series.design().stream().mapToDouble(Step::value).findFirst());
          each.number("characteristic", series.characteristic().value());
          each.number("adopted", series.adopted().value());
          each.objects("specimens", series.specimens(), Json::step);
          each.texts("notes", series.notes());
        });
  }
}
