package org.aparejo.editing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Numbers;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.Slab;
import org.eclipse.emf.ecore.EObject;

/**
 * Says which way roofs fall. A slope belongs to a slab, or to the light roof that a scheme puts in
 * its place.
 */
public final class RoofSlopes {
  /** A drag within this of an edge's direction is taken to follow the edge. */
  private static final double ALONG_EDGE_DEGREES = 15;

  private RoofSlopes() {}

  /**
   * What is known of one roof's slope.
   *
   * @param holder the slab, or the scheme's light roof
   * @param fallDegrees anticlockwise from X
   */
  public record Slope(
      EObject holder, Optional<Double> percent, Optional<Double> fallDegrees, boolean ridge) {
    public boolean isGiven() {
      return percent.isPresent() || fallDegrees.isPresent() || ridge;
    }
  }

  public static Slope of(Sheet sheet, Slab slab) {
    return sheet.scheme().stream()
        .flatMap(scheme -> scheme.getLightRoofs().stream())
        .filter(roof -> roof.getSlab() == slab)
        .findFirst()
        .map(
            roof ->
                new Slope(
                    roof,
                    Optional.ofNullable(roof.getPitch()),
                    Optional.ofNullable(roof.getFall()),
                    roof.isRidge()))
        .orElseGet(
            () ->
                new Slope(
                    slab,
                    Optional.ofNullable(slab.getPitch()),
                    Optional.ofNullable(slab.getFall()),
                    slab.isRidge()));
  }

  /**
   * On the roof where the line starts, or else under its middle. Its pitch is left for the engineer
   * to give.
   */
  public static Edit draw(Sheet sheet, Segment downhill) {
    return Edit.of(
        "slope",
        () -> {
          Slab slab =
              slabAt(sheet, downhill.from())
                  .or(() -> slabAt(sheet, downhill.middle()))
                  .orElseThrow(() -> Refusal.because("noRoof"));
          EObject holder = of(sheet, slab).holder();
          sheet.requireAlterable(List.of(holder));
          holder.eSet(
              holder instanceof Slab
                  ? CasaPackage.Literals.SLAB__FALL
                  : CasaPackage.Literals.LIGHT_ROOF__FALL,
              fallDegrees(slab.getOutline(), downhill));
          return List.of(holder);
        });
  }

  /**
   * The slabs and light roofs among the objects that have a slope, and may lose it on this sheet.
   */
  public static List<EObject> sloped(Sheet sheet, List<EObject> objects) {
    return sheet.all(Slab.class).stream()
        .filter(slab -> objects.contains(slab) || objects.contains(of(sheet, slab).holder()))
        .map(slab -> of(sheet, slab))
        .filter(Slope::isGiven)
        .map(Slope::holder)
        .filter(sheet::mayAlter)
        .toList();
  }

  public static Edit remove(Sheet sheet, List<EObject> selected) {
    return Edit.of(
        "slope",
        () -> {
          sloped(sheet, selected).forEach(RoofSlopes::forget);
          return selected;
        });
  }

  static void forget(EObject holder) {
    Stream.of("pitch", "fall", "ridge")
        .map(holder.eClass()::getEStructuralFeature)
        .forEach(holder::eUnset);
  }

  private static Optional<Slab> slabAt(Sheet sheet, Point point) {
    return sheet.all(Slab.class).stream()
        .filter(slab -> slab.getOutline().isWithin(point, 0))
        .findFirst();
  }

  private static double fallDegrees(Outline outline, Segment downhill) {
    double dragged = degrees(downhill);
    double correction =
        outline.sides().stream()
            .map(side -> Math.IEEEremainder(degrees(side) - dragged, 90))
            .filter(off -> Math.abs(off) <= ALONG_EDGE_DEGREES)
            .min(Comparator.comparingDouble(Math::abs))
            .orElse(0.0);
    return Numbers.round(dragged + correction + 360, 1) % 360;
  }

  private static double degrees(Segment line) {
    return Math.toDegrees(
        Math.atan2(line.to().y() - line.from().y(), line.to().x() - line.from().x()));
  }
}
