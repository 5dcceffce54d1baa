package org.aparejo.analysis.lateral;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.analysis.StackedPier;
import org.aparejo.analysis.Stacks;
import org.aparejo.analysis.internal.Texts;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.PierMark;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;

/**
 * Finds what leaves a house without a path for its loads. Every method that meets one must say so.
 */
public final class Defects {
  public static final Rule STABILITY =
      new Rule("stability", Texts.of("rule.stability"), Text.verbatim("NSR-10 A.3.1.4, D.1.4"));
  public static final Rule LOAD_PATH =
      new Rule(
          "load-path",
          Texts.of("rule.loadPath"),
          Text.verbatim("NSR-10 A.3.1.5, D.10.3.1, E.1.3.4.1.1"));

  private Defects() {}

  /** Why these piers, and the level's slabs, make no stable storey; empty if they do. */
  public static List<Finding> ofStability(Level level, List<StackedPier> resisting) {
    List<Finding> found = new ArrayList<>();
    if (level.members().slabs().isEmpty()) {
      found.add(unstable(level, "defect.noSlab", "remedy.slab").elements(level.names()).build());
    }
    List<Direction> bare =
        Stream.of(Direction.values())
            .filter(
                direction -> resisting.stream().allMatch(pier -> direction.share(pier.line()) == 0))
            .toList();
    bare.forEach(
        direction ->
            found.add(
                unstable(level, "defect.noWalls." + direction, "remedy.walls")
                    .direction(direction)
                    .build()));
    if (bare.isEmpty()) {
      // With equal springs it is the layout alone that is judged.
      Optional<Diaphragm> layout =
          Diaphragm.of(
              resisting.stream()
                  .map(
                      pier ->
                          new Diaphragm.Spring(pier.line().middle(), pier.line().direction(), 1))
                  .toList());
      if (layout.isEmpty()
          || resisting.stream()
              .allMatch(pier -> pier.line().isNearlyParallel(resisting.get(0).line()))) {
        found.add(unstable(level, "defect.parallel", "remedy.walls").build());
      } else if (layout.get().torsionalKnM()
          <= resisting.size() * Tolerance.SNAP_M * Tolerance.SNAP_M) {
        found.add(unstable(level, "defect.twist", "remedy.twist").build());
      }
    }
    return found;
  }

  /** The walls of a level that stand on nothing; empty if there are none. */
  public static List<Finding> ofLoadPath(Plan plan, Level level, Stacks stacks) {
    List<Finding> found = new ArrayList<>();
    List<StackedPier> floating =
        stacks.on(level).stream().filter(pier -> !pier.pier().isGrounded()).toList();
    if (!floating.isEmpty()) {
      found.add(
          LOAD_PATH
              .finding(
                  Verdict.FAIL,
                  Texts.of("defect.floating", level.storey(), StackedPier.names(floating)))
              .storey(level.storey())
              .elements(StackedPier.wallIds(floating))
              .remedies(List.of(Texts.of("remedy.floating")))
              .piers(
                  floating.stream()
                      .map(pier -> new PierMark(pier.pier(), false, Texts.of("pier.floating")))
                      .toList())
              .build());
    }
    List<String> hanging =
        level.members().walls().stream()
            .filter(
                wall ->
                    level.index() > 0
                        && !wall.structural()
                        && !isCarried(wall, plan.storeys().get(level.index() - 1)))
            .map(PlanWall::id)
            .toList();
    if (!hanging.isEmpty()) {
      found.add(
          LOAD_PATH
              .finding(Verdict.FAIL, Texts.of("defect.hanging", level.storey(), Text.list(hanging)))
              .storey(level.storey())
              .subject(hanging.get(0))
              .elements(hanging)
              .remedies(List.of(Texts.of("remedy.hanging")))
              .build());
    }
    return found;
  }

  private static boolean isCarried(PlanWall wall, PlanStorey below) {
    List<Span> carried = new ArrayList<>();
    below
        .members()
        .slabs()
        .forEach(slab -> carried.addAll(slab.region().spansOf(wall.line(), wall.thicknessM() / 2)));
    below.members().walls().stream()
        .filter(lower -> lower.line().isNearlyParallel(wall.line()))
        .forEach(lower -> carried.add(wall.line().alongside(lower.line(), wall.thicknessM() / 2)));
    return Spans.of(carried).coversHalfOf(wall.line().span());
  }

  private static Finding.Builder unstable(Level level, String key, String remedyKey) {
    return STABILITY
        .finding(Verdict.FAIL, Texts.of(key, level.storey()))
        .storey(level.storey())
        .remedies(List.of(Texts.of(remedyKey)));
  }
}
