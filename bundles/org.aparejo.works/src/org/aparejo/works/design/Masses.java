package org.aparejo.works.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanLeaf;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;

/** What a storey's members weigh, cut into small pieces. Voids and openings take nothing off. */
public final class Masses {
  /**
   * On each m² of wall, for plaster, coats and ties, so that a footing does not change with them.
   * Two coats of 30 mm weigh 1.26 kPa.
   */
  public static final double ALLOWANCE_KPA = 2;

  public static final double CONCRETE_KN_M3 = 24;

  /** Of masonry whose density is not given: solid brick. */
  public static final double HEAVIEST_KN_M3 = 18.5;

  static final double PIECE_M = 0.25;

  /** These two stand in for what is not given, so that the works have a size. */
  private static final double SLAB_KPA = 5;

  private static final double HEIGHT_M = 2.5;
  private static final int MOST_CELLS = 2500;

  /**
   * A piece.
   *
   * @param levelM above the ground floor
   * @param span the way in which its slab spans, if it is a one-way slab's
   */
  public record Mass(Point at, double levelM, Weight weight, Optional<Point> span) {}

  private Masses() {}

  public static double heightM(PlanStorey storey) {
    return storey.heightM().orElse(HEIGHT_M);
  }

  public static double densityKnM3(PlanMasonry masonry) {
    return masonry.densityKnM3().orElse(HEAVIEST_KN_M3);
  }

  /** A slab that gives none has that of a home, or of a light roof (NSR-10 B.4.2.1). */
  public static double liveKpa(PlanSlab slab, boolean roof) {
    double usualKpa = roof && !slab.concrete() ? 0.5 : 1.8;
    return slab.liveLoadKpa() > 0 ? slab.liveLoadKpa() : usualKpa;
  }

  /** Refuses a plan whose loads rest on a figure that stands in for one that is not given. */
  public static void require(Plan plan) throws MissingDataException {
    for (PlanStorey storey : plan.storeys()) {
      if (storey.heightM().isEmpty()) {
        throw new MissingDataException(Trials.TEXTS.text("missing.height", storey.id()));
      }
      for (PlanSlab slab : storey.members().slabs()) {
        if (slab.deadLoadKpa().isEmpty()) {
          throw new MissingDataException(Trials.TEXTS.text("missing.deadLoad", slab.id()));
        }
      }
    }
  }

  /** The slabs and parapets on top of a storey. */
  static List<Mass> onTop(PlanStorey storey, double topM, boolean roof) {
    List<Mass> masses = new ArrayList<>();
    storey.members().slabs().forEach(slab -> cut(slab, liveKpa(slab, roof), topM, masses));
    for (PlanParapet parapet : storey.members().parapets()) {
      double kpa = densityKnM3(parapet.masonry()) * parapet.thicknessM();
      Weight each = new Weight(kpa + ALLOWANCE_KPA, 0, kpa).times(parapet.meanHeightM());
      cut(parapet.line(), each, topM + parapet.meanHeightM() / 2, masses);
    }
    return masses;
  }

  static List<Mass> ofWalls(PlanStorey storey, double floorM) {
    List<Mass> masses = new ArrayList<>();
    double heightM = heightM(storey);
    for (PlanWall wall : storey.members().walls()) {
      double kpa = densityKnM3(wall.masonry()) * wall.thicknessM();
      Weight each = new Weight(kpa + coatsKpa(wall), 0, kpa);
      cut(wall.line(), each.times(heightM), floorM + heightM / 2, masses);
      for (PlanLeaf leaf : wall.leaves()) {
        double leafKnM = densityKnM3(leaf.masonry()) * leaf.thicknessM() * heightM;
        cut(leaf.line(), Weight.ofDead(leafKnM), floorM + heightM / 2, masses);
      }
    }
    return masses;
  }

  /** Only concrete on both faces outweighs the allowance. */
  private static double coatsKpa(PlanWall wall) {
    double knM = 0;
    for (PlanJacket jacket : wall.jackets()) {
      knM += CONCRETE_KN_M3 * jacket.faces() * jacket.thicknessM() * jacket.line().length();
    }
    return Math.max(ALLOWANCE_KPA, knM / wall.line().length());
  }

  private static void cut(Segment line, Weight perMetre, double levelM, List<Mass> masses) {
    int count = pieces(line.length(), PIECE_M);
    double pieceM = line.length() / count;
    Weight each = perMetre.times(pieceM);
    for (int i = 0; i < count; i++) {
      masses.add(new Mass(line.at((i + 0.5) * pieceM), levelM, each, Optional.empty()));
    }
  }

  /**
   * The cells whose centres are inside share the whole weight, so none is lost at a slanted edge.
   */
  private static void cut(PlanSlab slab, double liveKpa, double levelM, List<Mass> masses) {
    Box box = slab.outline().box();
    double cellM = Math.max(PIECE_M, Math.sqrt(box.width() * box.height() / MOST_CELLS));
    int across = pieces(box.width(), cellM);
    int up = pieces(box.height(), cellM);
    List<Point> corners = slab.outline().corners();
    List<Point> inside = new ArrayList<>();
    for (int i = 0; i < across * up; i++) {
      int row = i / across;
      Point at =
          new Point(
              box.minX() + (i % across + 0.5) * box.width() / across,
              box.minY() + (row + 0.5) * box.height() / up);
      if (holds(corners, at)) {
        inside.add(at);
      }
    }
    List<Point> cells = inside.isEmpty() ? corners : inside;
    double deadKpa = slab.deadLoadKpa().orElse(SLAB_KPA);
    Weight each = new Weight(deadKpa, liveKpa, deadKpa).times(areaM2(corners) / cells.size());
    Optional<Point> span =
        slab.spanAngleDegrees().stream().mapToObj(new Point(1, 0)::turned).findFirst();
    cells.forEach(at -> masses.add(new Mass(at, levelM, each, span)));
  }

  /** How many equal pieces of at most this size make the length; at least one. */
  public static int pieces(double lengthM, double mostM) {
    return Math.max(1, (int) Math.ceil(lengthM / mostM - Tolerance.ROUNDING));
  }

  /** By counting crossings, which is far quicker than an outline's own test. */
  private static boolean holds(List<Point> corners, Point at) {
    boolean inside = false;
    Point last = corners.get(corners.size() - 1);
    for (Point next : corners) {
      if (next.y() > at.y() != last.y() > at.y()
          && at.x()
              < next.x() + (last.x() - next.x()) * (at.y() - next.y()) / (last.y() - next.y())) {
        inside = !inside;
      }
      last = next;
    }
    return inside;
  }

  private static double areaM2(List<Point> corners) {
    double twice = 0;
    for (int i = 0; i < corners.size(); i++) {
      twice += corners.get(i).cross(corners.get((i + 1) % corners.size()));
    }
    return Math.abs(twice) / 2;
  }
}
