package org.aparejo.analysis.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aparejo.analysis.Weights;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.extension.Analysis;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanLeaf;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Plaster;

/** Half of a storey's walls and columns weighs on the floor above it, and half on the one below. */
public final class WeightAnalysis implements Analysis<Weights> {
  private static final double MORTAR_KN_M3 = 21;
  private static final double CONCRETE_KN_M3 = 24;

  @Override
  public Weights compute(Context context) throws MissingDataException {
    Map<Level, Weights.Floor> floors = new HashMap<>();
    Map<Level, Double> aboveKn = new HashMap<>();
    List<PlanStorey> storeys = context.plan().storeys();
    for (int index = storeys.size() - 1; index >= 0; index--) {
      for (Level level : storeys.get(index).levels()) {
        double ownKn = 0;
        for (Load load : standingLoads(level)) {
          ownKn += load.kilonewtons();
          if (index > 0) {
            aboveKn.merge(
                storeys.get(index - 1).levelAt(load.at()), load.kilonewtons(), Double::sum);
          }
        }
        floors.put(level, floor(level, ownKn, aboveKn.getOrDefault(level, 0.0)));
      }
    }
    return new Weights(Map.copyOf(floors));
  }

  private record Load(Point at, double kilonewtons) {}

  private static Weights.Floor floor(Level level, double ownKn, double aboveKn)
      throws MissingDataException {
    List<Step> parts = new ArrayList<>();
    double slabsKn = 0;
    for (PlanSlab slab : level.members().slabs()) {
      double loadKpa = slab.deadLoadKpa().orElseThrow(() -> missing("missing.deadLoad", slab.id()));
      double areaM2 = slab.region().area();
      slabsKn += loadKpa * areaM2;
      parts.add(
          step(
              "Ws",
              Texts.of("step.slab", slab.id()),
              Formula.of("{D}·{A}", loadKpa, areaM2),
              loadKpa * areaM2));
    }
    double parapetsKn = 0;
    for (PlanParapet parapet : level.members().parapets()) {
      parapetsKn +=
          density(parapet.masonry(), parapet.id())
              * parapet.thicknessM()
              * parapet.heightM()
              * parapet.line().length();
    }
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
    return new Weights.Floor(total, List.copyOf(parts));
  }

  private static List<Load> standingLoads(Level level) throws MissingDataException {
    double heightM = level.heightM().orElseThrow(() -> missing("missing.height", level.storey()));
    List<Load> loads = new ArrayList<>();
    for (PlanWall wall : level.members().walls()) {
      loads.add(new Load(wall.line().middle(), wallKn(wall, heightM)));
    }
    for (PlanColumn column : level.members().columns()) {
      loads.add(
          new Load(column.at(), CONCRETE_KN_M3 * column.widthM() * column.depthM() * heightM));
    }
    return loads;
  }

  private static double wallKn(PlanWall wall, double heightM) throws MissingDataException {
    double bareKpa = density(wall.masonry(), wall.id()) * wall.thicknessM();
    double plasterKpa = wall.plaster().faces() * Plaster.COAT_M * MORTAR_KN_M3;
    double kilonewtons = (bareKpa + plasterKpa) * faceM2(wall, wall.line(), heightM);
    for (PlanJacket jacket : wall.jackets()) {
      double density = jacket.kind() == PlanJacket.Kind.CONCRETE ? CONCRETE_KN_M3 : MORTAR_KN_M3;
      kilonewtons +=
          density * jacket.faces() * jacket.thicknessM() * faceM2(wall, jacket.line(), heightM);
    }
    for (PlanLeaf leaf : wall.leaves()) {
      kilonewtons +=
          density(leaf.masonry(), wall.id())
              * leaf.thicknessM()
              * faceM2(wall, leaf.line(), heightM);
    }
    return kilonewtons;
  }

  /**
   * Of a part of the wall. An opening of unknown height takes nothing off, which is the heavier.
   */
  private static double faceM2(PlanWall wall, Segment part, double heightM) {
    double areaM2 = part.length() * heightM;
    for (PlanOpening opening : wall.openings()) {
      if (!opening.filled()) {
        areaM2 -=
            part.shadow(opening.line()).intersection(part.span()).length()
                * opening.heightM().orElse(0);
      }
    }
    return Math.max(0, areaM2);
  }

  private static double density(PlanMasonry masonry, String element) throws MissingDataException {
    return masonry.densityKnM3().orElseThrow(() -> missing("missing.density", element));
  }

  private static Step step(String symbol, Text meaning, Formula formula, double kilonewtons) {
    return new Step(
        symbol, meaning, formula, Unit.KILONEWTON.of(kilonewtons), Texts.of("source.drawn"));
  }

  private static MissingDataException missing(String key, String element) {
    return new MissingDataException(Texts.of(key, element));
  }
}
