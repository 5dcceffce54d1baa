package org.aparejo.checks.nsr10;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.validation.Places;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Redrawing;
import org.aparejo.testing.Registries;
import org.aparejo.testing.SyntheticHouses;

/** A house's findings by one method, with short ways to pick them. */
record Checked(Evaluation evaluation) {
  static final Engine ENGINE =
      new Runner(Contributions.of(Registries.of("hazard", "analysis", "checks.nsr10")));

  static Checked byE(House house) {
    return by("nsr10-e", house);
  }

  static Checked byD10(House house) {
    return by("nsr10-d10", house);
  }

  static Checked by(String method, House house) {
    try {
      Evaluation evaluation = ENGINE.evaluate(Planner.plan(house), List.of(method));
      assertThat(evaluation.findings(Verdict.ERROR)).isEmpty();
      return new Checked(evaluation);
    } catch (BadInputException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /**
   * With all that is asked, f'm = 4 MPa, a live load of 2 kPa, and four No. 3 bars in each column.
   */
  static House designed(String... parts) {
    House house = SyntheticHouses.designed(Houses.of(parts));
    house.getMasonries().forEach(masonry -> masonry.setStrength(4));
    house.getSections().get(0).setBar(3);
    Houses.all(house, Slab.class).forEach(slab -> slab.setLiveLoad(2));
    return house;
  }

  /** Storeys of this size, confined all round, of this thickness. */
  static House box(int storeys, double widthM, double depthM, double thicknessM, double aa) {
    House house =
        Redrawing.mapped(
            designed(Houses.rooms(storeys, true)),
            at -> new Point(at.x() * widthM / 4, at.y() * depthM / 4));
    Houses.all(house, Wall.class).forEach(wall -> wall.setThickness(thicknessM));
    house.getSite().setAa(aa);
    return house;
  }

  static <T> T part(House house, String id, Class<T> type) {
    return type.cast(Places.find(house, id).orElseThrow());
  }

  Verdict verdict() {
    return evaluation.verdict();
  }

  List<Finding> all(String rule) {
    return evaluation.findings().stream()
        .filter(finding -> finding.rule().id().equals(rule))
        .toList();
  }

  Finding one(String rule, String place) {
    List<Finding> found =
        all(rule).stream()
            .filter(finding -> finding.place().in(Language.ENGLISH).equals(place))
            .toList();
    assertThat(found).as("%s at %s among %s", rule, place, all(rule)).hasSize(1);
    return found.get(0);
  }

  Comparison figures(String rule, String place) {
    return one(rule, place).comparison().orElseThrow();
  }

  /** The worst of the rule's findings. */
  Verdict of(String rule) {
    return all(rule).stream().map(Finding::verdict).reduce(Verdict::worse).orElseThrow();
  }

  List<String> rules(Verdict verdict) {
    return evaluation.findings(verdict).stream()
        .map(finding -> finding.rule().id())
        .distinct()
        .toList();
  }

  String everyText(Language language) {
    List<Text> texts = new ArrayList<>();
    for (Finding finding : evaluation.findings()) {
      texts.addAll(List.of(finding.rule().title(), finding.message()));
      texts.addAll(finding.notes());
      texts.addAll(finding.remedies());
      finding.piers().forEach(mark -> texts.add(mark.remark()));
      finding.steps().forEach(step -> texts.addAll(List.of(step.meaning(), step.source())));
    }
    return Text.join("\n", texts.stream().distinct().toList()).in(language);
  }
}
