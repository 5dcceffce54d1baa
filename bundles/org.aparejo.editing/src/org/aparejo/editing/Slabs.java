package org.aparejo.editing;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Numbers;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.LoadLayer;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.SlabKind;
import org.aparejo.model.casa.SlabVoid;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;

/** Draws slabs and their voids. Loads are left for the engineer to give. */
public final class Slabs {
  /** Outer walls that miss each other by less than this still close the house. */
  private static final double WIDEST_GAP_M = 0.3;

  private Slabs() {}

  /** Sets the layers of slabs, with their sum as the dead load, and the live load. */
  public static Edit load(List<Slab> slabs, List<PlanSlab.Layer> layers, double liveKpa) {
    return Edit.of(
        "loads",
        () -> {
          for (Slab slab : slabs) {
            slab.getLayers().clear();
            for (PlanSlab.Layer given : layers) {
              LoadLayer layer = CasaFactory.eINSTANCE.createLoadLayer();
              layer.setName(given.name());
              layer.setLoad(Numbers.round(given.loadKpa(), 4));
              slab.getLayers().add(layer);
            }
            slab.setDeadLoad(
                Numbers.round(slab.getLayers().stream().mapToDouble(LoadLayer::getLoad).sum(), 4));
            slab.setLiveLoad(liveKpa);
          }
          return slabs;
        });
  }

  public static Edit draw(Sheet sheet, Outline outline, SlabKind kind) {
    return Edit.of("slab", () -> List.of(add(sheet, outline, kind)));
  }

  /** On the axes of the outer walls. A storey's only slab is redrawn, and keeps its data. */
  public static Edit fromOuterWalls(Sheet sheet, SlabKind kind) {
    return Edit.of(
        "slab",
        () -> {
          sheet.requireAlterable(List.of(sheet.storey()));
          List<Outline> outlines =
              around(sheet.all(Wall.class).stream().map(Extents::line).toList(), WIDEST_GAP_M);
          List<Slab> slabs = sheet.storey().getSlabs();
          if (outlines.isEmpty()) {
            throw Refusal.because("notClosed");
          }
          if (slabs.isEmpty()) {
            return outlines.stream().map(outline -> add(sheet, outline, kind)).toList();
          }
          if (slabs.size() > 1 || outlines.size() > 1) {
            throw Refusal.because("hasSlabs");
          }
          slabs.get(0).setOutline(outlines.get(0));
          if (slabs.get(0).getKind() != kind) {
            slabs.get(0).setKind(kind);
            forgetBuild(slabs.get(0));
          }
          return slabs;
        });
  }

  /** For a slab that has changed its kind: its weight and depth are those of the other kind. */
  public static void forgetBuild(Slab slab) {
    slab.getLayers().clear();
    slab.eUnset(CasaPackage.Literals.SLAB__DEAD_LOAD);
    slab.eUnset(CasaPackage.Literals.SLAB__THICKNESS);
  }

  public static Edit cutVoid(Sheet sheet, Box box) {
    return Edit.of(
        "void",
        () -> {
          Slab slab =
              sheet.all(Slab.class).stream()
                  .filter(each -> each.getOutline().isWithin(box.centre(), 0))
                  .findFirst()
                  .orElseThrow(() -> Refusal.because("noSlab"));
          sheet.requireAlterable(List.of(slab));
          SlabVoid hole = CasaFactory.eINSTANCE.createSlabVoid();
          hole.setOutline(simple(box.outline()));
          slab.getVoids().add(hole);
          return List.of(hole);
        });
  }

  static Slab add(Sheet sheet, Outline outline, SlabKind kind) {
    Slab slab = new Ids(sheet.house()).name(CasaFactory.eINSTANCE.createSlab());
    slab.setKind(kind);
    slab.setOutline(simple(outline));
    sheet.add(slab);
    return slab;
  }

  static Outline simple(Outline outline) {
    Outline rounded = new Outline(outline.corners().stream().map(Point::rounded).toList());
    if (!rounded.isSimple()) {
      throw Refusal.because("crosses");
    }
    return rounded;
  }

  /** The outlines that walls on these centre lines close in, across gaps up to this wide. */
  public static List<Outline> around(List<Segment> lines, double gapM) {
    List<Point> ends = lines.stream().flatMap(line -> Stream.of(line.from(), line.to())).toList();
    return Region.enclosedBy(lines, gapM).stream()
        .map(
            outline ->
                new Outline(
                    outline.corners().stream()
                        .map(corner -> onEnd(corner, ends).rounded())
                        .distinct()
                        .toList()))
        .filter(Outline::isSimple)
        .toList();
  }

  private static Point onEnd(Point corner, List<Point> ends) {
    return ends.stream()
        .min(Comparator.comparingDouble(corner::distance))
        .filter(end -> end.distance(corner) <= WIDEST_GAP_M / 2)
        .orElse(new Point(Numbers.round(corner.x(), 3), Numbers.round(corner.y(), 3)));
  }
}
