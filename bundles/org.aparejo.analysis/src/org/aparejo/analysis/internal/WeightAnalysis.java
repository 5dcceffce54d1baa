package org.aparejo.analysis.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aparejo.analysis.Weights;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.extension.Analysis;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;

/** Half of a storey's walls and columns weighs on the floor above it, and half on the one below. */
public final class WeightAnalysis implements Analysis<Weights> {
  /** A weight, with its own second moment about its centre. */
  private record Lump(Point at, double kilonewtons, double polarKnM2) {
    static Lump of(LineLoad load, double share) {
      double kilonewtons = share * load.kilonewtons();
      double lengthM = load.line().length();
      return new Lump(load.line().middle(), kilonewtons, kilonewtons * lengthM * lengthM / 12);
    }
  }

  @Override
  public Weights compute(Context context) throws MissingDataException {
    return of(context.plan(), false);
  }

  /** A bare house lacks the jackets and columns that a scheme adds. */
  public static Weights of(Plan plan, boolean bare) throws MissingDataException {
    Map<Level, Weights.Floor> floors = new HashMap<>();
    Map<Level, List<LineLoad>> above = new HashMap<>();
    List<PlanStorey> storeys = plan.storeys();
    for (int index = storeys.size() - 1; index >= 0; index--) {
      for (Level level : storeys.get(index).levels()) {
        List<LineLoad> own = new ArrayList<>();
        for (List<LineLoad> member : standing(level, bare)) {
          own.addAll(member);
          if (index > 0) {
            above
                .computeIfAbsent(
                    storeys.get(index - 1).levelAt(member.get(0).line().middle()),
                    key -> new ArrayList<>())
                .addAll(member);
          }
        }
        floors.put(level, floor(level, own, above.getOrDefault(level, List.of())));
      }
    }
    return new Weights(Map.copyOf(floors));
  }

  /** The loads of each wall and column. */
  private static List<List<LineLoad>> standing(Level level, boolean bare)
      throws MissingDataException {
    double heightM = level.knownHeightM();
    List<List<LineLoad>> members = new ArrayList<>();
    for (PlanWall wall : level.members().walls()) {
      members.add(SelfWeights.of(bare ? wall.with(wall.openings(), List.of()) : wall, heightM));
    }
    for (PlanColumn column : level.members().columns()) {
      if (!(bare && column.added())) {
        members.add(List.of(SelfWeights.of(column, heightM)));
      }
    }
    return members;
  }

  private static Weights.Floor floor(Level level, List<LineLoad> own, List<LineLoad> above)
      throws MissingDataException {
    List<Step> parts = new ArrayList<>();
    List<Lump> lumps = new ArrayList<>();
    double slabsKn = 0;
    for (PlanSlab slab : level.members().slabs()) {
      double loadKpa = SelfWeights.deadKpa(slab);
      double areaM2 = slab.region().area();
      Point centre = slab.region().centroid();
      slabsKn += loadKpa * areaM2;
      lumps.add(new Lump(centre, loadKpa * areaM2, loadKpa * slab.region().polarMoment(centre)));
      slab.layers()
          .forEach(
              layer ->
                  parts.add(
                      Step.given(
                          "Di",
                          Text.verbatim(layer.name()),
                          Unit.KILOPASCAL.of(layer.loadKpa()),
                          Texts.of("source.layer", slab.id()))));
      parts.add(
          step(
              "Ws",
              Texts.of("step.slab", slab.id()),
              Formula.of("{D}·{A}", loadKpa, areaM2),
              loadKpa * areaM2));
    }
    List<LineLoad> parapets = new ArrayList<>();
    for (PlanParapet parapet : level.members().parapets()) {
      parapets.add(SelfWeights.of(parapet));
    }
    double ownKn = gather(own, 0.5, lumps);
    double aboveKn = gather(above, 0.5, lumps);
    double parapetsKn = gather(parapets, 1, lumps);
    parts.add(step("Wb", Texts.of("step.below", level.storey()), Formula.NONE, ownKn));
    parts.add(step("Wa", Texts.of("step.above", level.storey()), Formula.NONE, aboveKn));
    parts.add(step("Wp", Texts.of("step.parapets", level.storey()), Formula.NONE, parapetsKn));
    Formula sum = Formula.of("{ΣWs} + ({Wb} + {Wa})/2 + {Wp}", slabsKn, ownKn, aboveKn, parapetsKn);
    Step total =
        step(
            "W",
            Texts.of("step.floor", level.storey()),
            sum,
            slabsKn + (ownKn + aboveKn) / 2 + parapetsKn);
    Point centre = centre(lumps, total.value());
    double polar =
        lumps.stream()
            .mapToDouble(
                lump ->
                    lump.polarKnM2() + lump.kilonewtons() * Math.pow(lump.at().distance(centre), 2))
            .sum();
    return new Weights.Floor(total, List.copyOf(parts), centre, polar);
  }

  /** Adds this share of the loads to the lumps, and returns their whole weight. */
  private static double gather(List<LineLoad> loads, double share, List<Lump> lumps) {
    loads.forEach(load -> lumps.add(Lump.of(load, share)));
    return loads.stream().mapToDouble(LineLoad::kilonewtons).sum();
  }

  private static Point centre(List<Lump> lumps, double totalKn) {
    Point origin = lumps.isEmpty() ? new Point(0, 0) : lumps.get(0).at();
    Point moment = new Point(0, 0);
    for (Lump lump : lumps) {
      moment = moment.plus(lump.at().minus(origin).times(lump.kilonewtons()));
    }
    return totalKn > 0 ? origin.plus(moment.times(1 / totalKn)) : origin;
  }

  private static Step step(String symbol, Text meaning, Formula formula, double kilonewtons) {
    return new Step(
        symbol, meaning, formula, Unit.KILONEWTON.of(kilonewtons), Texts.of("source.drawn"));
  }
}
