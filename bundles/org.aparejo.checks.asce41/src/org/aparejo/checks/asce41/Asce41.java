package org.aparejo.checks.asce41;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.analysis.MasonryStrength;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.core.extension.AssessmentMethod;
import org.aparejo.core.finding.Question;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.wall.WallMethod;
import org.aparejo.core.wall.WallPanel;
import org.aparejo.core.wall.WallPrediction;

/** The method, and its prediction for one wall. */
public final class Asce41 implements AssessmentMethod, WallMethod {
  static final double CANTILEVER = 0.5;
  static final List<Question> QUESTIONS =
      Stream.of("out-of-plane", "connections", "foundation")
          .map(
              item ->
                  new Question("asce41-urm", item, rule(item), Texts.of("demand." + item), false))
          .toList();

  static Rule rule(String id) {
    return new Rule(id, Texts.of("rule." + id), Texts.of("source"));
  }

  @Override
  public Text name() {
    return Texts.of("name");
  }

  @Override
  public Text source() {
    return Texts.of("publication");
  }

  @Override
  public List<Question> questions() {
    return QUESTIONS;
  }

  @Override
  public List<Text> notices() {
    return List.of(Texts.of("notice"));
  }

  @Override
  public List<Text> departures() {
    return List.of(Texts.of("departure"));
  }

  @Override
  public Optional<WallPrediction> predict(WallPanel panel) throws MissingDataException {
    return panel.ties().isEmpty()
        ? Optional.of(
            strengths(panel, pier(panel, panel.heightM(), panel.axialKn(), panel.weightKn())))
        : Optional.empty();
  }

  static UrmPier pier(WallPanel panel, double heightM, double deadKn, double weightKn)
      throws MissingDataException {
    PlanMasonry masonry = panel.wall().masonry();
    double areaM2 =
        panel.lengthM()
            * panel.wall().thicknessM()
            * masonry
                .bearingShare()
                .orElseThrow(
                    () -> new MissingDataException(Texts.of("missing.solid", masonry.id())));
    return new UrmPier(
        panel.lengthM(),
        heightM,
        areaM2,
        deadKn,
        weightKn,
        CANTILEVER,
        (deadKn + weightKn) / areaM2);
  }

  static WallPrediction strengths(WallPanel panel, UrmPier pier) {
    PlanMasonry masonry = panel.wall().masonry();
    Map<String, Step> modes = new LinkedHashMap<>(Map.of("rocking", pier.rocking()));
    List<Step> beside = new ArrayList<>(List.of(pier.residualSliding()));
    List<Text> missing = new ArrayList<>();
    masonry
        .slidingStrengthMpa()
        .ifPresentOrElse(
            mpa -> modes.put("sliding", pier.sliding(1000 * mpa)),
            () -> missing.add(Texts.of("missing.sliding", masonry.id())));
    masonry
        .diagonalStrengthMpa()
        .ifPresentOrElse(
            mpa -> modes.put("diagonal-tension", pier.diagonalTension(1000 * mpa)),
            () -> missing.add(Texts.of("missing.diagonal", masonry.id())));
    try {
      double strengthKpa = 1000 * MasonryStrength.of(masonry, panel.wall().id()).mpa();
      modes.put("toe-crushing", pier.toeCrushing(strengthKpa));
      beside.addAll(pier.byNsr10(strengthKpa, panel.wall().thicknessM(), panel.heightM()));
    } catch (MissingDataException e) {
      missing.add(e.what());
    }
    return new WallPrediction(
        modes.entrySet().stream()
            .map(
                mode ->
                    new WallPrediction.Mode(
                        mode.getKey(), mode.getValue().meaning(), mode.getValue().value()))
            .toList(),
        Stream.concat(modes.values().stream(), beside.stream()).toList(),
        List.of(),
        missing);
  }
}
