package org.aparejo.report.studies;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Plot;
import org.aparejo.core.report.Document;
import org.aparejo.fem.LinearWall;
import org.aparejo.fem.Push;
import org.aparejo.fem.WallStudy;
import org.aparejo.report.output.Findings;
import org.aparejo.report.output.Json;
import org.aparejo.report.pages.Pages;

/** The study of one wall, with its push if one was run. */
public record WallReport(WallStudy study, Optional<Push> push) {
  /** The shear that the stresses are shown under, where no method predicts a strength. */
  private static final double USUAL_SHEAR_KN = 10;

  /** The least predicted strength. */
  public double shearKn() {
    return study.strengthsKn().values().stream()
        .mapToDouble(Double::doubleValue)
        .min()
        .orElse(USUAL_SHEAR_KN);
  }

  public void write(Document document) {
    document.heading(Texts.of("wall", study.wall().id()));
    document.paragraph(
        Texts.of(
            "wall.stiffness",
            Unit.KILONEWTON_PER_METRE.of(study.linear().stiffnessKnM()),
            study.linear().mesh().cells().size(),
            Unit.KILONEWTON.of(study.axialKn())));
    push.ifPresent(
        each -> {
          document.paragraph(
              Texts.of(
                  each.states().size() < 2 ? "push.none" : "push.peak",
                  Unit.KILONEWTON.of(each.peakKn()),
                  Texts.of("push." + each.end(), each.states().size())));
          if (each.states().size() > 1) {
            document.plot(new Plot(Texts.of("displacement"), Texts.of("force"), curves()));
          }
        });
    study
        .forecasts()
        .forEach(
            forecast ->
                document.paragraph(
                    Texts.of(
                        "wall.forecast",
                        forecast.method(),
                        Numbers.fixed(forecast.pier().start(), 2),
                        Numbers.fixed(forecast.pier().end(), 2),
                        Unit.KILONEWTON.of(forecast.prediction().governing().shearKn()),
                        forecast.prediction().governing().name())));
    Findings.distinct(
            Stream.concat(
                study.notes().stream(),
                study.forecasts().stream()
                    .flatMap(forecast -> forecast.prediction().missing().stream())
                    .map(what -> Texts.of("wall.missing", what))))
        .forEach(document::paragraph);
    document.paragraph(Texts.of("wall.caveat"));
    if (document instanceof Pages pages) {
      List<WallPictures.Shaded> pictures =
          new ArrayList<>(
              List.of(WallPictures.stresses(study, LinearWall.Stress.GREATEST, shearKn())));
      push.ifPresent(
          each ->
              each.states().stream()
                  .max(Comparator.comparingDouble(Push.State::shearKn))
                  .ifPresent(peak -> pictures.add(WallPictures.damage(each, peak))));
      pages.plans(pictures.stream().map(WallPictures::view).toList());
    }
    document.steps(study.steps());
    for (WallStudy.Forecast forecast : study.forecasts()) {
      document.heading(
          Texts.of(
              "wall.method",
              forecast.method(),
              Numbers.fixed(forecast.pier().start(), 2),
              Numbers.fixed(forecast.pier().end(), 2)));
      document.steps(forecast.prediction().steps());
      forecast.prediction().plots().forEach(document::plot);
    }
  }

  /** The push and each method's strength, in mm and kN, to lay tests over. */
  public List<Plot.Series> curves() {
    List<Plot.Series> curves = new ArrayList<>();
    push.ifPresent(
        each -> curves.add(new Plot.Series(Texts.of("push"), Plot.Style.LINE, each.curve())));
    double endMm =
        push.filter(each -> each.states().size() > 1)
            .map(each -> each.curve().get(each.curve().size() - 1).x())
            .orElse(10 * WallStudy.USUAL_DRIFT_PERCENT * study.shape().box().height());
    study
        .strengthsKn()
        .forEach(
            (method, strengthKn) ->
                curves.add(
                    new Plot.Series(
                        Text.verbatim(method),
                        Plot.Style.DASHED,
                        List.of(
                            new Point(0, 0),
                            new Point(
                                Math.min(endMm, 1000 * strengthKn / study.linear().stiffnessKnM()),
                                strengthKn),
                            new Point(endMm, strengthKn)))));
    return curves;
  }

  public void json(Json json) throws IOException {
    json.string("wall", study.wall().id());
    json.number("stiffness", study.linear().stiffnessKnM());
    json.number("axial", study.axialKn());
    json.count("elements", study.linear().mesh().cells().size());
    json.texts("notes", study.notes());
    json.objects(
        "predictions",
        study.forecasts(),
        (each, forecast) -> {
          each.string("method", forecast.method());
          each.point("pier", new Point(forecast.pier().start(), forecast.pier().end()));
          each.number("strength", forecast.prediction().governing().shearKn());
          each.string("mode", forecast.prediction().governing().id());
          each.texts("missing", forecast.prediction().missing());
          each.objects("steps", forecast.prediction().steps(), Json::step);
        });
    json.optional("pushEnd", push.map(each -> each.end().name().toLowerCase(Locale.ROOT)));
    json.objects(
        "push",
        push.map(Push::states).orElse(List.of()),
        (each, state) -> {
          each.number("displacement", state.displacementM());
          each.number("shear", state.shearKn());
          for (Push.Damage damage : Push.Damage.values()) {
            each.count(
                damage.name().toLowerCase(Locale.ROOT),
                Collections.frequency(state.damage(), damage));
          }
        });
  }
}
