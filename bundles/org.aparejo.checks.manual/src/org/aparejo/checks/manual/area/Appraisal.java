package org.aparejo.checks.manual.area;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.checks.manual.piers.CountedPiers;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Plan;

/** The scope and wall areas of a drawn house by one edition. */
public final class Appraisal {
  private final Plan plan;
  private final Edition edition;
  private final CountedPiers piers;
  private final Ground ground;
  private final Conversion conversion;
  private final Map<Block, Scope> scopes = new IdentityHashMap<>();
  private final Map<Block, Step> weightFactors = new IdentityHashMap<>();
  private final List<WallArea> areas = new ArrayList<>();

  Appraisal(Plan plan, Edition edition, CountedPiers judged) throws BadInputException {
    this.plan = plan;
    this.edition = edition;
    conversion = new Conversion(plan, edition);
    piers = conversion.restrict(judged);
    ground = new Ground(edition, plan.site());
    for (Block block : plan.blocks()) {
      scopes.put(block, judgeScope(block));
      weightFactors.put(block, edition.weightFactor().of(plan, block));
      for (Level level : block.levels()) {
        Tier tier = Tier.of(edition, level);
        for (Direction direction : Direction.values()) {
          areas.add(new DrawnArea(this, block, level, direction).judge(tier));
        }
      }
    }
    areas.sort(Comparator.comparingInt(area -> area.level().index()));
  }

  public Plan plan() {
    return plan;
  }

  public Edition edition() {
    return edition;
  }

  public CountedPiers piers() {
    return piers;
  }

  public Ground ground() {
    return ground;
  }

  public Scope scope(Block block) {
    return Objects.requireNonNull(scopes.get(block));
  }

  /** Before any relief that the edition gives a single level. */
  public Step cw(Block block) {
    return Objects.requireNonNull(weightFactors.get(block));
  }

  /** From the ground up, X before Y. */
  public List<WallArea> areas() {
    return Collections.unmodifiableList(areas);
  }

  /** What is wrong with a block that has more storeys than its kind of masonry may. */
  public List<Defect> storeyDefects(Block block) {
    return new ScopeRule(edition, ground, true)
        .defects(scope(block).storeyCount(), unconfinedStoreys(block));
  }

  Conversion conversion() {
    return conversion;
  }

  private Scope judgeScope(Block block) {
    ScopeRule rule = new ScopeRule(edition, ground, plan.scheme().isPresent());
    if (!edition.coversAddedStoreys()
        && (plan.plannedStoreys() > block.storeys()
            || block.levels().stream().anyMatch(this::isAdded))) {
      rule.exclude(Texts.of("outside.added"));
    }
    rule.nameUnconfined(unconfinedStoreys(block));
    return rule.judge(
        block.storeys(),
        plan.plannedStoreys(),
        block.levels().stream().allMatch(piers::isConfined),
        block.walls(),
        plan.blocks().size() > 1 ? block.levels().get(0).names() : List.of());
  }

  private List<String> unconfinedStoreys(Block block) {
    return block.levels().stream()
        .filter(level -> !piers.isConfined(level))
        .map(Level::storey)
        .distinct()
        .toList();
  }

  /** Whether the scheme builds walls on a storey that had none. */
  private boolean isAdded(Level level) {
    return !level.runs().isEmpty()
        && plan.asFound().stream()
            .flatMap(found -> found.storeys().stream())
            .anyMatch(
                storey -> storey.id().equals(level.storey()) && storey.members().walls().isEmpty());
  }

  Premises premises(Block block, Step cw) throws MissingDataException {
    Scope scope = scope(block);
    return new Premises(
        ground.site(),
        ground.seismicity(),
        ground.spectrum(),
        plan.workmanship(),
        plan.scheme().isPresent(),
        scope.storeys(),
        block.hasLightRoof() && scope.storeyCount() == block.storeys(),
        block.levelsAt(0).stream().flatMap(level -> level.members().walls().stream()).toList(),
        cw,
        WeightFactor.typedKpa(plan).isPresent() || plan.seismicWeightKpa().isPresent());
  }
}
