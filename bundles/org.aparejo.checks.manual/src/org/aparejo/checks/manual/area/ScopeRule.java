package org.aparejo.checks.manual.area;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.hazard.Zone;

/**
 * Houses of use group I in clay or concrete masonry, up to a number of storeys. It judges one
 * block.
 */
final class ScopeRule {
  private final Edition edition;
  private final Ground ground;
  private final boolean retrofitted;
  private final List<Text> outside = new ArrayList<>();
  private final List<Text> unknown = new ArrayList<>();
  private final List<Text> inside = new ArrayList<>();
  private final List<Text> remedies = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final List<String> unconfinedStoreys = new ArrayList<>();

  ScopeRule(Edition edition, Ground ground, boolean retrofitted) {
    this.edition = edition;
    this.ground = ground;
    this.retrofitted = retrofitted;
  }

  /** One more reason why the block is out of scope. */
  void exclude(Text why) {
    outside.add(why);
  }

  /** The ids of the storeys that a defect may ask to confine. */
  void nameUnconfined(List<String> storeys) {
    unconfinedStoreys.addAll(storeys);
  }

  /** Of a block that has too many storeys. Either kind of defect would mend it. */
  List<Defect> defects(int count, List<String> unconfined) {
    List<Defect> defects = new ArrayList<>();
    if (isMendedByConfining(count)) {
      unconfined.forEach(storey -> defects.add(Defect.of(Defect.UNCONFINED, storey, List.of())));
    }
    defects.add(Defect.of(Defect.TOO_TALL, "", List.of()));
    return defects;
  }

  private boolean isMendedByConfining(int count) {
    try {
      return count <= edition.mostStoreys(ground.seismicity().zone(), true, true);
    } catch (MissingDataException zoneUnknown) {
      return false;
    }
  }

  /** The names tell the block from others, if there are any. */
  Scope judge(int built, int planned, boolean confined, List<PlanWall> walls, List<String> names) {
    int count = Math.max(built, planned);
    Step storeys =
        Step.given(
            "N",
            Texts.of("step.N"),
            Unit.NONE.of(count),
            Texts.of(count > built ? "source.planned" : "source.drawn"));
    steps.add(storeys);
    Optional<Step> most = judgeStoreys(count, confined);
    if (!Tolerance.atMost(ground.site().importance(), 1)) {
      outside.add(Texts.of("outside.group", ground.site().importance()));
    }
    judgeMaterials(walls);
    Finding.Builder finding = start().steps(steps).elements(names);
    most.ifPresent(limit -> finding.comparison(Comparison.atMost(count, limit.value(), Unit.NONE)));
    if (count > most.map(Step::value).orElse((double) Scope.MOST_STOREYS)) {
      finding.defects(defects(count, unconfinedStoreys));
    }
    return new Scope(storeys, confined, most, finding.build());
  }

  private Finding.Builder start() {
    Rule rule = edition.clauses().scope();
    if (!outside.isEmpty()) {
      remedies.add(Texts.of("remedy.study"));
      return rule.finding(Verdict.OUT_OF_SCOPE, Text.join(" ", outside)).remedies(remedies);
    }
    return unknown.isEmpty()
        ? rule.finding(Verdict.PASS, Text.join(" ", inside))
        : rule.finding(Verdict.OPEN, Text.join(" ", unknown));
  }

  private Optional<Step> judgeStoreys(int count, boolean confined) {
    Zone zone;
    try {
      zone = ground.seismicity().zone();
      steps.addAll(ground.seismicity().steps());
    } catch (MissingDataException e) {
      unknown.add(e.what());
      if (count > Scope.MOST_STOREYS) {
        outside.add(Texts.of("outside.anywhere", count, Scope.MOST_STOREYS));
      }
      return Optional.empty();
    }
    int most = edition.mostStoreys(zone, confined, retrofitted);
    Text kind = WallAreaRule.kind(confined);
    Step limit =
        Step.given(
            "Nmax",
            Texts.of("step.Nmax", kind, zone.label()),
            Unit.NONE.of(most),
            edition.clauses().scope().clause());
    steps.add(limit);
    (count <= most ? inside : outside).add(Texts.of("storeys", count, kind, zone.label(), most));
    if (count > most) {
      remedies.add(
          Texts.of(
              count <= edition.mostStoreys(zone, true, true)
                  ? "remedy.confineOrRemove"
                  : "remedy.remove"));
    } else if (count > edition.mostStoreys(zone, confined, true)) {
      inside.add(Texts.of("mustConfine"));
    }
    return Optional.of(limit);
  }

  private void judgeMaterials(List<PlanWall> walls) {
    List<String> foreign = new ArrayList<>();
    List<String> untold = new ArrayList<>();
    boolean anyStructural = false;
    for (PlanWall wall : walls) {
      anyStructural |= wall.structural();
      if (wall.structural() && wall.masonry().material() == PlanMasonry.Material.OTHER) {
        foreign.add(wall.id());
      } else if (wall.structural() && wall.masonry().material() == PlanMasonry.Material.UNKNOWN) {
        untold.add(wall.id());
      }
    }
    if (!foreign.isEmpty()) {
      outside.add(Texts.of("outside.material", Text.list(foreign)));
    }
    if (!untold.isEmpty()) {
      unknown.add(Texts.of("unknown.material", Text.list(untold)));
    }
    if (!anyStructural) {
      unknown.add(Texts.of("unknown.walls"));
    }
    outside.addAll(edition.exclusions(walls));
  }
}
