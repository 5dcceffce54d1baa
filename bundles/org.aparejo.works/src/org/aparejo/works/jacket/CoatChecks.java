package org.aparejo.works.jacket;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.works.Takeoff;
import org.aparejo.works.concrete.Overhead;
import org.aparejo.works.concrete.Rebar;
import org.aparejo.works.concrete.Trial;
import org.aparejo.works.concrete.Usual;

/** The design checks of one kind of reinforced coat on one storey's structural walls. */
record CoatChecks(Takeoff on, PlanJacket.Kind kind) {
  /** Between the points at which concrete is looked for. */
  private static final double STRIDE_M = 0.5;

  List<Finding> findings() {
    List<CoatFace> faces =
        on.storey().members().walls().stream()
            .filter(PlanWall::structural)
            .flatMap(
                wall ->
                    wall.jackets().stream()
                        .filter(jacket -> jacket.kind() == kind)
                        .flatMap(jacket -> CoatFace.of(on, wall, jacket).stream()))
            .filter(face -> !face.piers().isEmpty())
            .toList();
    if (faces.isEmpty()) {
      return List.of();
    }
    if (on.storey().heightM().isEmpty()) {
      return List.of(
          on.unmeasured(shearRule(), faces.stream().map(face -> face.wall().id()).toList()));
    }
    return Stream.of(shear(faces), unheld(faces).or(() -> anchors(faces)))
        .flatMap(Optional::stream)
        .map(Finding.Builder::build)
        .toList();
  }

  private Optional<Finding.Builder> shear(List<CoatFace> faces) {
    List<Trial> trials = new ArrayList<>();
    for (CoatFace face : faces) {
      Coat coat = face.coat();
      String id = face.wall().id();
      List<Defect> thin =
          kind == PlanJacket.Kind.MESH
              ? List.of(Defect.of(Defect.UNMESHED, on.storey().id(), List.of(id)))
              : List.of();
      trials.add(
          new Trial(
              id,
              Jackets.TEXTS.text("what.shear"),
              Comparison.atLeast(
                  coat.resistanceKnM(), coat.shear().knM(), Unit.KILONEWTON_PER_METRE),
              coat::steps,
              thin));
      Comparison room =
          Comparison.atLeast(1000 * coat.thicknessM(), coat.leastThicknessMm(), Unit.MILLIMETRE);
      if (!room.isMet()) {
        trials.add(new Trial(id, Jackets.TEXTS.text("what.thickness"), room, coat::steps, thin));
      }
    }
    return Trial.finding(shearRule(), on.storey(), trials)
        .map(finding -> finding.onWord(Usual.onWord(on.plan(), Usual.PLASTER_BOND)));
  }

  private Optional<Finding.Builder> anchors(List<CoatFace> faces) {
    List<Trial> trials =
        faces.stream()
            .flatMap(
                face ->
                    Stream.of(face.above(), face.below())
                        .map(
                            dowels ->
                                new Trial(
                                    face.wall().id(),
                                    Jackets.TEXTS.text("what." + dowels.seat()),
                                    Comparison.atLeast(
                                        dowels.resistanceKnM(),
                                        face.coat().shear().knM(),
                                        Unit.KILONEWTON_PER_METRE),
                                    dowels::steps,
                                    List.of())))
            .toList();
    return Trial.finding(anchorRule(), on.storey(), trials)
        .map(
            finding ->
                finding.onWord(Usual.onWord(on.plan(), Usual.EPOXY_BOND, Usual.OLD_CONCRETE)));
  }

  /** Fails the coats that have no concrete to be anchored to, above or below. */
  private Optional<Finding.Builder> unheld(List<CoatFace> faces) {
    Set<String> walls = new LinkedHashSet<>();
    Set<Defect> defects = new LinkedHashSet<>();
    for (Overhead over :
        Stream.concat(Stream.of(Overhead.of(on)), Overhead.under(on).stream()).toList()) {
      for (CoatFace face : faces) {
        points(face)
            .filter(point -> !over.holdsBars(point))
            .forEach(
                point -> {
                  walls.add(face.wall().id());
                  defects.addAll(over.untied(point));
                });
      }
    }
    return walls.isEmpty()
        ? Optional.empty()
        : Optional.of(
            anchorRule()
                .finding(Verdict.FAIL, Jackets.TEXTS.text("unheld", Text.list(walls)))
                .storey(on.storey().id())
                .elements(walls)
                .defects(defects));
  }

  private static Stream<Point> points(CoatFace face) {
    return face.piers().stream()
        .flatMap(
            pier -> {
              int count = Rebar.count(pier.length() / STRIDE_M);
              return IntStream.range(0, count)
                  .mapToObj(
                      i -> face.wall().line().at(pier.start() + (i + 0.5) * pier.length() / count));
            });
  }

  private Rule shearRule() {
    return Trial.rule(Jackets.TEXTS, prefix() + "-shear", "NSR-10 D.12.4.6, C.11.9");
  }

  private Rule anchorRule() {
    return Trial.rule(Jackets.TEXTS, prefix() + "-anchors", "AIS 410-23, 2.2; NSR-10 C.11.6");
  }

  private String prefix() {
    return kind == PlanJacket.Kind.MESH ? "mesh" : "jacket";
  }
}
