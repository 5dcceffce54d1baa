package org.aparejo.works;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.Recipe;

/** Measures works on one storey. An extent is empty where it needs a height that is not given. */
public record Takeoff(Plan plan, PlanStorey storey) {
  /** The works of every storey that a plan has. */
  public static List<PlanWork> over(Plan plan, Function<Takeoff, Stream<PlanWork>> works) {
    return plan.storeys().stream().map(storey -> new Takeoff(plan, storey)).flatMap(works).toList();
  }

  /** The findings of every storey that a plan has. */
  public static Stream<Finding> findings(Plan plan, Function<Takeoff, List<Finding>> checks) {
    return plan.storeys().stream()
        .flatMap(storey -> checks.apply(new Takeoff(plan, storey)).stream());
  }

  /** The works, wall by wall. */
  public static List<PlanWork> overWalls(
      Plan plan, BiFunction<Takeoff, PlanWall, Stream<PlanWork>> works) {
    return over(
        plan, on -> on.storey.members().walls().stream().flatMap(wall -> works.apply(on, wall)));
  }

  public PlanWork work(Heading heading, String element, Optional<Step> extent, Recipe recipe) {
    return PlanWork.of(heading, storey.id(), element, extent, recipe);
  }

  /** Over the storey's whole height, less the openings. One of unknown height takes nothing off. */
  public Optional<Step> face(PlanWall wall, Segment part, int faces) {
    return byHeight(
        heightM -> {
          double openM2 = 0;
          for (PlanOpening opening : wall.openings()) {
            double widthM = part.shadow(opening.line()).intersection(part.span()).length();
            openM2 +=
                opening.filled() ? 0 : widthM * Math.min(heightM, opening.heightM().orElse(0));
          }
          return area(
              Formula.of(
                  faces == 2 ? "2·({L}·{h} − {Av})" : "{L}·{h} − {Av}",
                  part.length(),
                  heightM,
                  openM2),
              faces * (part.length() * heightM - openM2));
        });
  }

  /** Of its walls; zero where it is not given, and so nothing is measured. */
  public double heightM() {
    return storey.heightM().orElse(0);
  }

  /** From its floor to the top of its walls. */
  public Span levels() {
    return new Span(0, heightM());
  }

  /** Where a layer lies on a face of a wall, beyond whatever is under it. */
  public Place layer(Ink ink, PlanWall wall, Segment part, Face face, Span fromFaceM) {
    Segment line = wall.line().part(wall.line().shadow(part));
    double leftM = (face == Face.RIGHT ? -1 : 1) * (wall.thicknessM() / 2 + fromFaceM.middle());
    return new Place(
        ink, line.shifted(leftM).band(fromFaceM.length() / 2), Optional.of(line), levels());
  }

  /** That a rule cannot be checked on these elements, since the storey gives no height. */
  public Finding unmeasured(Rule rule, List<String> elements) {
    return rule.finding(Verdict.OPEN, Texts.of("noHeight", storey.id()))
        .storey(storey.id())
        .elements(elements.stream().distinct().toList())
        .build();
  }

  /** The storey's height, as a length. */
  public Optional<Step> height() {
    return byHeight(heightM -> length(Formula.NONE, heightM));
  }

  public Optional<Step> byHeight(DoubleFunction<Optional<Step>> extent) {
    return storey.heightM().isPresent()
        ? extent.apply(storey.heightM().getAsDouble())
        : Optional.empty();
  }

  public static Optional<Step> area(Formula formula, double areaM2) {
    return Optional.of(
        new Step(
            "A",
            Texts.of("extent.area"),
            formula,
            Unit.SQUARE_METRE.of(areaM2),
            Texts.of("source.drawn")));
  }

  public static Optional<Step> length(Formula formula, double lengthM) {
    return Optional.of(
        new Step(
            "L",
            Texts.of("extent.length"),
            formula,
            Unit.METRE.of(lengthM),
            Texts.of("source.drawn")));
  }

  /** Of a block whose section is a typical one. */
  public static Optional<Step> volume(double lengthM, double widthM, double depthM) {
    return Optional.of(
        new Step(
            "V",
            Texts.of("extent.volume"),
            Formula.of("{L}·{b}·{d}", lengthM, widthM, depthM),
            Unit.CUBIC_METRE.of(lengthM * widthM * depthM),
            Texts.of("source.detail")));
  }
}
