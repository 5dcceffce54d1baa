package org.aparejo.checks.ntc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.core.extension.AssessmentMethod;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Question;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.wall.WallMethod;
import org.aparejo.core.wall.WallPanel;
import org.aparejo.core.wall.WallPrediction;
import org.aparejo.mechanics.FibreSection;

/** The method: for a house with the code's factors, and for one wall with none. */
public final class Ntc implements AssessmentMethod, WallMethod {
  static final List<Question> QUESTIONS =
      Stream.of("layout", "out-of-plane", "details", "floors")
          .map(
              item ->
                  new Question(
                      "ntc-2020",
                      item,
                      new Rule(item, Texts.of("rule." + item), Texts.of("clause")),
                      Texts.of("demand." + item),
                      false))
          .toList();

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
    return Stream.of("edition", "loads", "torsion")
        .map(key -> Texts.of("departure." + key))
        .toList();
  }

  @Override
  public Optional<WallPrediction> predict(WallPanel panel) throws MissingDataException {
    if (panel.ties().isEmpty()) {
      return Optional.empty();
    }
    ConfinedPanel confined = new ConfinedPanel(panel);
    double axialKgf = Metric.KGF_PER_KN * panel.axialKn();
    List<Step> steps = new ArrayList<>(confined.basis());
    Step axial = confined.axial(1, 0.7);
    steps.addAll(
        List.of(
            Metric.given("P", Metric.KGF.of(axialKgf)),
            axial,
            confined.flexure(1, axialKgf, axial.value())));
    FibreSection fibres = confined.fibres();
    double momentKnM =
        Stream.of(fibres, fibres.mirrored())
                .mapToDouble(
                    way ->
                        Diagrams.bending(way, panel.axialKn()).stream()
                            .mapToDouble(FibreSection.Bending::momentNmm)
                            .max()
                            .orElse(0))
                .min()
                .orElseThrow()
            / 1e6;
    double momentKgfCm = 100 * Metric.KGF_PER_KN * momentKnM;
    Step flexure =
        new Step(
            "VMp",
            Texts.of("step.VMp"),
            Formula.of("{Mp}/{H}", momentKgfCm, 100 * panel.heightM()),
            Metric.KGF.of(momentKgfCm / (100 * panel.heightM())),
            Texts.of("source.fibres"));
    List<Step> shear = confined.shear(1, axialKgf);
    Step friction = confined.friction(1, axialKgf);
    steps.add(flexure);
    steps.addAll(shear);
    steps.add(friction);
    steps.addAll(confined.stiffness());
    return Optional.of(
        new WallPrediction(
            List.of(
                mode("shear", shear.get(shear.size() - 1)),
                mode("flexure", flexure),
                mode("sliding", friction)),
            steps,
            List.of(
                Diagrams.momentCurvature(fibres, panel.axialKn()),
                Diagrams.interaction(fibres, List.of(new Point(momentKnM, panel.axialKn())))),
            List.of()));
  }

  private static WallPrediction.Mode mode(String id, Step strength) {
    return new WallPrediction.Mode(
        id, Texts.of("rule." + id), strength.value() / Metric.KGF_PER_KN);
  }
}
