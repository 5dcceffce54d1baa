package com.example.firm;

import static com.example.firm.FirmMethod.TEXTS;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.PlacedWork;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Bars;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Place;

/**
 * The anchors along the top of one wall. The check, the bill and the drawings all read it, so they
 * agree.
 *
 * @param typed the spacing in metres that the work gives, as it was typed
 */
record AnchorRow(PlanStorey storey, PlanWall wall, Optional<String> typed) {
  static final String KIND = "wall-anchor";
  static final double CAPACITY_KN = 3;

  /** Of a bar in the wall. It rises from there, and is bent over the purlin. */
  static final double DEPTH_M = 0.3;

  static final double RISE_M = 0.12;
  static final double HOOK_M = 0.18;

  /** The heaviest masonry, shaken at 1 g. */
  static final double LOAD_KN_M3 = 18;

  private static final double CLOSEST_M = 0.2;
  private static final double WIDEST_M = 1.5;

  /** The scheme's works of this kind, by the id of what they are on. */
  static Map<String, PlacedWork> placed(Plan plan) {
    return plan.scheme().stream()
        .flatMap(scheme -> scheme.alterations().placed(KIND).stream())
        .collect(Collectors.toMap(PlacedWork::element, work -> work, (first, next) -> first));
  }

  static Stream<AnchorRow> of(Plan plan) {
    Map<String, PlacedWork> placed = placed(plan);
    return plan.storeys().stream()
        .flatMap(
            storey ->
                storey.members().walls().stream()
                    .filter(wall -> placed.containsKey(wall.id()))
                    .map(
                        wall ->
                            new AnchorRow(
                                storey,
                                wall,
                                Optional.ofNullable(
                                    placed.get(wall.id()).values().get("spacing")))));
  }

  /** Empty if none is typed, or if what is typed is no spacing that can be built. */
  OptionalDouble typedM() {
    return typed.filter(text -> text.matches("\\d(\\.\\d+)?")).stream()
        .mapToDouble(Double::parseDouble)
        .filter(metres -> metres >= CLOSEST_M && metres <= WIDEST_M)
        .findFirst();
  }

  Text badSpacing() {
    return TEXTS.text("anchor.badSpacing", wall.id(), typed.orElse(""), CLOSEST_M, WIDEST_M);
  }

  /** As typed, or else the widest that holds, in whole decimetres. */
  double spacingM() {
    double holdsM = CAPACITY_KN / forceKn(1);
    return typedM().orElse(Math.max(CLOSEST_M, Math.min(WIDEST_M, Math.floor(10 * holdsM) / 10)));
  }

  /** The top takes half of the wall's height. */
  double forceKn(double spacingM) {
    return LOAD_KN_M3 * wall.thicknessM() * storey.heightM().orElse(0) * spacingM / 2;
  }

  int count() {
    return (int) Math.ceil(wall.line().length() / spacingM() - Tolerance.ROUNDING);
  }

  Bars bars() {
    return new Bars(
        TEXTS.text("anchor.heading"), 4, Bars.Form.L, List.of(DEPTH_M + RISE_M, HOOK_M), count());
  }

  /** Along the top of the wall. */
  Place place() {
    double topM = storey.heightM().orElse(0);
    return Place.along(
        Ink.STEEL, wall.line(), wall.thicknessM(), new Span(topM - DEPTH_M, topM + RISE_M));
  }

  /** A short bar across the wall for each anchor. */
  List<Outline> marks() {
    double stepM = wall.line().length() / count();
    return IntStream.range(0, count())
        .mapToDouble(i -> (i + 0.5) * stepM)
        .mapToObj(at -> new Segment(wall.line().at(at, -0.2), wall.line().at(at, 0.2)).band(0.03))
        .toList();
  }
}
