package org.aparejo.checks.manual.area;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.checks.manual.piers.CountedPiers;
import org.aparejo.checks.manual.piers.Counting;
import org.aparejo.checks.manual.piers.Ties;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.Run;

/** What a scheme must build before a level that was not confined counts as confined. */
final class Conversion {
  private final Plan plan;
  private final Counting counting;
  private final boolean applies;
  private final Map<Block, List<Defect>> lacking = new IdentityHashMap<>();
  private Optional<CountedPiers> foundPiers = Optional.empty();

  /** A survey does not list the ties and footings that this looks for. */
  Conversion(Plan plan, Edition edition) {
    this.plan = plan;
    counting = edition.counting();
    applies =
        edition.wholeConversion().isPresent()
            && plan.levels().stream()
                .flatMap(level -> level.runs().stream())
                .noneMatch(Run::isStated);
  }

  /** Whether the level counts as confined that way, under a scheme, only with its whole block. */
  boolean isNeeded(Level level, Direction direction) {
    return applies && !wasConfined(level, direction);
  }

  /** Whether it was not confined that way, and the scheme confines all its counted piers. */
  boolean isBegun(CountedPiers piers, Level level, Direction direction) {
    return plan.scheme().isPresent()
        && piers.hasConfinedPiers(level, direction)
        && isNeeded(level, direction);
  }

  /** The same piers, less the confinement that is only begun. */
  CountedPiers restrict(CountedPiers piers) {
    Map<Level, Set<Direction>> unconverted = new HashMap<>();
    for (Block block : plan.blocks()) {
      for (Level level : block.levels()) {
        for (Direction direction : Direction.values()) {
          if (isBegun(piers, level, direction) && !lacking(block).isEmpty()) {
            unconverted
                .computeIfAbsent(level, unused -> EnumSet.noneOf(Direction.class))
                .add(direction);
          }
        }
      }
    }
    return new CountedPiers(piers.byRun(), unconverted);
  }

  /** The columns, tie beams and foundation beams that the block still needs, wall by wall. */
  List<Defect> lacking(Block block) {
    return lacking.computeIfAbsent(
        block,
        unused ->
            block.levels().stream()
                .flatMap(level -> level.runs().stream().flatMap(run -> lacking(level, run)))
                .distinct()
                .toList());
  }

  /** The same in words. */
  Text describeLacking(Block block) {
    List<Text> parts = new ArrayList<>(List.of(Texts.of("conversion.partial")));
    for (String kind : List.of(Defect.NO_COLUMNS, Defect.UNTIED, Defect.UNFOUNDED)) {
      List<String> walls =
          lacking(block).stream()
              .filter(defect -> defect.is(kind))
              .flatMap(defect -> defect.elements().stream())
              .toList();
      if (!walls.isEmpty()) {
        parts.add(Texts.of("conversion." + kind, Text.list(walls)));
      }
    }
    return Text.join(" ", parts);
  }

  private Stream<Defect> lacking(Level level, Run run) {
    List<Defect> found = new ArrayList<>();
    BiConsumer<String, String> add =
        (kind, wall) -> found.add(Defect.of(kind, level.storey(), List.of(wall)));
    for (Pier pier : run.piers()) {
      if (!pier.tiePoints().stream().allMatch(Counting::isTied)) {
        pier.wallIds().forEach(wall -> add.accept(Defect.NO_COLUMNS, wall));
      }
    }
    Ties.wallsWithoutBeam(run).forEach(wall -> add.accept(Defect.UNTIED, wall.id()));
    if (level.index() == 0) {
      run.walls().stream()
          .filter(wall -> !plan.isFounded(wall))
          .forEach(wall -> add.accept(Defect.UNFOUNDED, wall.id()));
    }
    return found.stream();
  }

  private boolean wasConfined(Level level, Direction direction) {
    Optional<Plan> before = plan.scheme().isPresent() ? plan.asFound() : Optional.of(plan);
    if (before.isEmpty() || level.runs().isEmpty()) {
      return false;
    }
    if (foundPiers.isEmpty()) {
      foundPiers = Optional.of(counting.judge(before.get()));
    }
    // A scheme may join levels, so all those that its walls come from must have been confined.
    return before.get().storeys().stream()
        .filter(storey -> storey.id().equals(level.storey()))
        .anyMatch(
            storey ->
                level.runs().stream()
                    .map(run -> storey.levelAt(run.line().middle()))
                    .distinct()
                    .allMatch(old -> foundPiers.orElseThrow().isConfined(old, direction)));
  }
}
