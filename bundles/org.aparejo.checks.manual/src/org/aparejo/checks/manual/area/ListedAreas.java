package org.aparejo.checks.manual.area;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.checks.manual.piers.JudgedPier;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.wallarea.Inventory;

/** The same rules on a survey's list of piers. It runs a million times, so it keeps to loops. */
final class ListedAreas {
  private static final List<Direction> DIRECTIONS = List.of(Direction.values());

  private final Edition edition;
  private final Inventory house;
  private final Ground ground;
  private final List<Tier> tiers = new ArrayList<>();
  private final List<PlanWall> walls = new ArrayList<>();
  private boolean allConfined = true;

  ListedAreas(Edition edition, Ground ground, Inventory house) {
    this.edition = edition;
    this.ground = ground;
    this.house = house;
    for (Inventory.Floor floor : house.floors()) {
      List<PlanWall> own = new ArrayList<>(floor.kinds().size());
      for (Inventory.Kind kind : floor.kinds()) {
        own.add(kind.wall());
      }
      walls.addAll(own);
      allConfined &= isConfined(tiers.size(), Direction.X) && isConfined(tiers.size(), Direction.Y);
      tiers.add(Tier.of(edition, tiers.size(), floor.areaM2(), own));
    }
  }

  List<Finding> findings() {
    Scope scope =
        new ScopeRule(edition, ground, house.retrofitted())
            .judge(tiers.size(), 0, allConfined, walls, List.of());
    WallAreaRule rule = new WallAreaRule(edition, scope);
    List<Finding> findings = new ArrayList<>();
    findings.add(scope.finding());
    try {
      Premises premises =
          new Premises(
              ground.site(),
              ground.seismicity(),
              ground.spectrum(),
              house.workmanship(),
              house.retrofitted(),
              scope.storeys(),
              house.lightRoof(),
              tiers.get(0).walls(),
              edition.weightFactor().tabulated(walls),
              false);
      for (Tier tier : tiers) {
        List<Step> factors = rule.factors(premises, tier);
        for (Direction direction : DIRECTIONS) {
          Optional<Demand> demand =
              Demand.of(edition, premises, tier, factors, isConfined(tier.index(), direction));
          Finding.Builder finding =
              demand.isEmpty()
                  ? rule.untabulated()
                  : rule.compare(tier, supply(tier, direction), demand.get()).notes(ground.notes());
          findings.add(
              finding.storey(Inventory.storeyId(tier.index())).direction(direction).build());
        }
      }
    } catch (MissingDataException e) {
      findings.add(rule.lacking(e).build());
    }
    return findings;
  }

  private Supply supply(Tier tier, Direction direction) throws MissingDataException {
    Supply supply = new Supply(edition, tier, false);
    for (Inventory.Kind kind : house.floors().get(tier.index()).kinds()) {
      double lengthM = countedM(kind, tier.index(), direction);
      if (lengthM > 0) {
        supply.add(kind.wall().wholeStretch(), lengthM);
      }
    }
    return supply;
  }

  private boolean isConfined(int index, Direction direction) {
    boolean any = false;
    for (Inventory.Kind kind : house.floors().get(index).kinds()) {
      if (countedM(kind, index, direction) > 0) {
        if (!kind.confined()) {
          return false;
        }
        any = true;
      }
    }
    return any;
  }

  private static double countedM(Inventory.Kind kind, int index, Direction direction) {
    double lengthM = 0;
    if (kind.direction() == direction && (index == 0 || kind.supported())) {
      for (Inventory.Listed pier : kind.piers()) {
        lengthM += JudgedPier.isLongEnough(pier.lengthM()) ? pier.lengthM() : 0;
      }
    }
    return lengthM;
  }
}
