package org.aparejo.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanLeaf;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Plaster;
import org.aparejo.core.plan.Stretch;

/** What walls, columns and parapets weigh, and where. */
public final class SelfWeights {
  private static final double MORTAR_KN_M3 = 21;
  private static final double CONCRETE_KN_M3 = 24;

  private SelfWeights() {}

  static double deadKpa(PlanSlab slab) throws MissingDataException {
    return slab.deadLoadKpa().orElseThrow(() -> missing("missing.deadLoad", slab.id()));
  }

  /** Of a stretch's face, with all its layers. */
  public static double kpa(Stretch stretch) throws MissingDataException {
    double kpa = bareKpa(stretch.wall());
    for (PlanJacket jacket : stretch.jackets()) {
      kpa += kpa(jacket);
    }
    for (PlanLeaf leaf : stretch.leaves()) {
      kpa += kpa(leaf, stretch.wall());
    }
    return kpa;
  }

  public static double wallKn(PlanWall wall, double heightM) throws MissingDataException {
    return of(wall, heightM).stream().mapToDouble(LineLoad::kilonewtons).sum();
  }

  public static double columnKn(PlanColumn column, double heightM) throws MissingDataException {
    return of(column, heightM).kilonewtons();
  }

  static List<LineLoad> of(PlanWall wall, double heightM) throws MissingDataException {
    List<LineLoad> loads = new ArrayList<>();
    addLayer(wall, wall.line(), bareKpa(wall), heightM, loads);
    for (PlanJacket jacket : wall.jackets()) {
      addLayer(wall, jacket.line(), kpa(jacket), heightM, loads);
    }
    for (PlanLeaf leaf : wall.leaves()) {
      addLayer(wall, leaf.line(), kpa(leaf, wall), heightM, loads);
    }
    return loads;
  }

  static LineLoad of(PlanColumn column, double heightM) throws MissingDataException {
    if (!column.section().hasSize()) {
      throw missing("missing.columnSize", column.id());
    }
    return new LineLoad(
        new Segment(column.at(), column.at()),
        CONCRETE_KN_M3 * column.widthM() * column.depthM() * heightM);
  }

  static LineLoad of(PlanParapet parapet) throws MissingDataException {
    return new LineLoad(
        parapet.line(),
        density(parapet.masonry(), parapet.id())
            * parapet.thicknessM()
            * parapet.meanHeightM()
            * parapet.line().length());
  }

  static MissingDataException missing(String key, String element) {
    return new MissingDataException(Texts.of(key, element));
  }

  /** An opening of unknown height takes nothing off, which is the heavier. */
  private static void addLayer(
      PlanWall wall, Segment part, double kpa, double heightM, List<LineLoad> loads) {
    loads.add(new LineLoad(part, kpa * part.length() * heightM));
    for (PlanOpening opening : wall.openings()) {
      Span open = part.shadow(opening.line()).intersection(part.span());
      if (!opening.filled() && open.length() > 0) {
        loads.add(
            new LineLoad(
                part.part(open),
                -kpa * open.length() * Math.min(heightM, opening.heightM().orElse(0))));
      }
    }
  }

  private static double bareKpa(PlanWall wall) throws MissingDataException {
    return density(wall.masonry(), wall.id()) * wall.thicknessM()
        + wall.plaster().faces() * Plaster.COAT_M * MORTAR_KN_M3;
  }

  private static double kpa(PlanJacket jacket) {
    return (jacket.kind() == PlanJacket.Kind.CONCRETE ? CONCRETE_KN_M3 : MORTAR_KN_M3)
        * jacket.faces()
        * jacket.thicknessM();
  }

  private static double kpa(PlanLeaf leaf, PlanWall wall) throws MissingDataException {
    return density(leaf.masonry(), wall.id()) * leaf.thicknessM();
  }

  private static double density(PlanMasonry masonry, String element) throws MissingDataException {
    return masonry.densityKnM3().orElseThrow(() -> missing("missing.density", element));
  }
}
