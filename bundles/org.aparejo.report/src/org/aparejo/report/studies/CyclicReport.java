package org.aparejo.report.studies;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Plot;
import org.aparejo.core.report.Document;
import org.aparejo.lab.Backbone;
import org.aparejo.lab.CyclicRecord;
import org.aparejo.report.output.Findings;
import org.aparejo.report.output.Json;

/**
 * Cyclic records, laid over each other and over predictions. The first is the reference wall.
 *
 * @param heightM of the walls, for their drifts
 * @param crackingKn the force at which they were seen to crack
 */
public record CyclicReport(
    List<CyclicRecord> all,
    OptionalDouble heightM,
    OptionalDouble crackingKn,
    List<Plot.Series> predictions)
    implements TestReport {
  private static final Unit STIFFNESS = new Unit("kN/mm");
  private static final Unit JOULE = new Unit("J");
  private static final int MOST_POINTS = 4000;

  /** One figure of a record. Its key is the same in JSON and in the texts. */
  private record Figure(String key, Unit unit, OptionalDouble value) {}

  @Override
  public void write(Document document) {
    document.heading(Texts.of("cyclic"));
    document.plot(
        plot(
            Stream.concat(
                    all.stream()
                        .map(
                            each ->
                                new Plot.Series(
                                    Text.verbatim(each.name()), Plot.Style.LINE, envelope(each))),
                    predictions.stream())
                .toList()));
    List<List<Figure>> figures = all.stream().map(this::figures).toList();
    document.table(
        Stream.concat(
                Stream.of(Document.TableColumn.words(Text.EMPTY)),
                all.stream().map(each -> Document.TableColumn.figures(Text.verbatim(each.name()))))
            .toList(),
        IntStream.range(0, figures.get(0).size())
            .mapToObj(
                i ->
                    Stream.concat(
                            Stream.of(Texts.of("figure." + figures.get(0).get(i).key())),
                            figures.stream()
                                .map(own -> own.get(i))
                                .map(
                                    figure ->
                                        figure.value().isPresent()
                                            ? figure.unit().of(figure.value().getAsDouble())
                                            : Findings.NONE))
                        .toList())
            .toList());
    document.paragraph(Texts.of("cyclic.how"));
    all.forEach(each -> write(each, document));
  }

  @Override
  public void json(Json json) throws IOException {
    json.objects(
        "tests",
        all,
        (each, test) -> {
          each.string("file", test.name());
          for (Figure figure : figures(test)) {
            each.number(figure.key(), figure.value());
          }
          each.objects(
              "envelope",
              envelope(test),
              (one, point) -> {
                one.number("displacement", point.x());
                one.number("force", point.y());
              });
          each.objects(
              "cycles",
              test.cycles(),
              (one, cycle) -> {
                one.number("stiffness", cycle.stiffnessKnMm());
                one.number("energy", cycle.energyJ());
                one.number("damping", cycle.damping());
              });
          each.texts("notes", test.notes());
        });
  }

  private static void write(CyclicRecord test, Document document) {
    document.heading(Text.verbatim(test.name()));
    test.notes().forEach(document::paragraph);
    if (sides(test).anyMatch(side -> !side.isSpent())) {
      document.paragraph(Texts.of("cyclic.unspent"));
    }
    int stride = 1 + test.points().size() / MOST_POINTS;
    document.plot(
        plot(
            List.of(
                new Plot.Series(
                    Text.verbatim(test.name()),
                    Plot.Style.LINE,
                    IntStream.iterate(0, i -> i < test.points().size(), i -> i + stride)
                        .mapToObj(test.points()::get)
                        .toList()),
                new Plot.Series(Texts.of("envelope"), Plot.Style.DASHED, envelope(test)))));
    List<CyclicRecord.Cycle> cycles = test.cycles();
    if (!cycles.isEmpty()) {
      document.plot(
          new Plot(
              Texts.of("displacement"),
              Text.verbatim("K (kN/mm)"),
              List.of(
                  new Plot.Series(
                      Texts.of("decay"),
                      Plot.Style.MARKS,
                      cycles.stream()
                          .map(cycle -> new Point(cycle.first().tip().x(), cycle.stiffnessKnMm()))
                          .toList()))));
      document.table(
          Stream.of(
                  Texts.of("cycle"),
                  Text.verbatim("δ (mm)"),
                  Text.verbatim("V (kN)"),
                  Text.verbatim("K (kN/mm)"),
                  Text.verbatim("E (J)"),
                  Text.verbatim("ξ (%)"))
              .map(Document.TableColumn::figures)
              .toList(),
          IntStream.range(0, cycles.size())
              .mapToObj(
                  i ->
                      List.of(
                          Numbers.fixed(i + 1, 0),
                          Numbers.fixed(cycles.get(i).first().tip().x(), 2),
                          Numbers.fixed(cycles.get(i).first().tip().y(), 1),
                          Numbers.fixed(cycles.get(i).stiffnessKnMm(), 2),
                          Numbers.fixed(cycles.get(i).energyJ(), 1),
                          Numbers.fixed(100 * cycles.get(i).damping(), 1)))
              .toList());
    }
  }

  private List<Figure> figures(CyclicRecord test) {
    List<Figure> figures = new ArrayList<>();
    for (int sign : List.of(1, -1)) {
      String side = sign > 0 ? "Positive" : "Negative";
      Optional<Point> peak = test.backbone(sign).map(backbone -> backbone.peak().times(sign));
      figures.add(
          new Figure(
              "peak" + side, Unit.KILONEWTON, peak.stream().mapToDouble(Point::y).findFirst()));
      figures.add(
          new Figure(
              "displacement" + side,
              Unit.MILLIMETRE,
              peak.stream().mapToDouble(Point::x).findFirst()));
      figures.add(
          new Figure(
              "drift" + side,
              Unit.PERCENT,
              peak.stream()
                  .flatMapToDouble(at -> heightM.stream().map(height -> at.x() / 10 / height))
                  .findFirst()));
    }
    figures.addAll(
        List.of(
            new Figure(
                "firstStiffness",
                STIFFNESS,
                test.halves().stream()
                    .limit(2)
                    .mapToDouble(half -> half.tip().y() / half.tip().x())
                    .average()),
            new Figure(
                "cycleStiffness",
                STIFFNESS,
                test.cycles().stream().mapToDouble(CyclicRecord.Cycle::stiffnessKnMm).findFirst()),
            new Figure(
                "crackingStiffness",
                STIFFNESS,
                sides(test)
                    .flatMapToDouble(
                        side ->
                            crackingKn.stream().flatMap(force -> side.secantKnMm(force).stream()))
                    .average()),
            new Figure(
                "secantStiffness",
                STIFFNESS,
                sides(test)
                    .flatMapToDouble(side -> side.secantKnMm(0.4 * side.peak().y()).stream())
                    .average()),
            new Figure("energy", JOULE, OptionalDouble.of(test.energyJ())),
            new Figure(
                "ductility",
                Unit.NONE,
                sides(test).flatMapToDouble(side -> side.ductility().stream()).min()),
            new Figure(
                "strengthRatio",
                Unit.NONE,
                OptionalDouble.of(test.strengthKn() / all.get(0).strengthKn()))));
    return figures;
  }

  private static Stream<Backbone> sides(CyclicRecord test) {
    return Stream.of(1, -1).flatMap(sign -> test.backbone(sign).stream());
  }

  /** From its negative end to its positive one. */
  private static List<Point> envelope(CyclicRecord test) {
    return Stream.of(1, -1)
        .flatMap(
            sign ->
                test.backbone(sign).stream()
                    .flatMap(side -> side.points().stream())
                    .map(point -> point.times(sign)))
        .distinct()
        .sorted(Comparator.comparingDouble(Point::x))
        .toList();
  }

  private static Plot plot(List<Plot.Series> series) {
    return new Plot(Texts.of("displacement"), Texts.of("force"), series);
  }
}
