package org.aparejo.dxf.walls;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.base.input.BadInputException;
import org.aparejo.dxf.DrawingUnit;
import org.aparejo.dxf.DxfDrawing;
import org.aparejo.dxf.Layer;
import org.aparejo.dxf.Stroke;

/**
 * Proposes the unit and the wall layers, by what they make of the drawing rather than by its header
 * and names.
 */
public final class Guess {
  /** A layer with more long lines than this is not a plan's walls. */
  private static final int MOST_LINES = 20_000;

  /** The most layers that are tried, those with the most length first. */
  private static final int MOST_LAYERS = 40;

  private static final double USUAL_THINNEST_M = 0.085;
  private static final double USUAL_THICKEST_M = 0.42;

  private static final double TYPICAL_LINE_M = 4.5;

  /** What lines that pair with none are still worth, since some plans are drawn so. */
  private static final double SINGLE_LINES = 0.05;

  private Guess() {}

  /**
   * What is given stands, and the rest is proposed. With no line to go by, it has no wall layer.
   */
  public static Reading reading(
      DxfDrawing drawing,
      Optional<DrawingUnit> givenUnit,
      Set<String> givenWalls,
      Optional<Box> window) {
    List<Set<String>> choices =
        givenWalls.isEmpty()
            ? drawing.layers().stream()
                .filter(layer -> !layer.hidden() && hasLines(layer))
                .sorted(
                    Comparator.comparingDouble(
                        layer -> -layer.visibleStraightLength() * nameWeight(layer.name())))
                .limit(MOST_LAYERS)
                .map(layer -> Set.of(layer.name()))
                .toList()
            : List.of(givenWalls);
    Map<Set<String>, List<Stroke>> strokes = new LinkedHashMap<>();
    choices.forEach(
        layers ->
            strokes.put(
                layers,
                Linework.within(drawing.strokes(layers), window)
                    .filter(Stroke::isStraight)
                    .limit(10L * MOST_LINES)
                    .toList()));
    DrawingUnit unit = givenUnit.or(drawing::statedUnit).orElse(DrawingUnit.M);
    Set<String> walls = givenWalls;
    double best = 0;
    for (DrawingUnit each : givenUnit.map(List::of).orElse(List.of(DrawingUnit.values()))) {
      double unitWeight = unitWeight(drawing, each);
      for (Set<String> layers : choices) {
        double score =
            unitWeight * score(strokes.get(layers), each) * nameWeight(layers.iterator().next());
        if (score > best) {
          best = score;
          unit = each;
          walls = layers;
        }
      }
    }
    return Reading.of(
        drawing,
        unit,
        givenWalls.isEmpty() && best > 0 ? withPartitions(walls, strokes, unit) : walls,
        OptionalDouble.empty());
  }

  /** Adds the layers that are named for walls, and draw others within the same house. */
  private static Set<String> withPartitions(
      Set<String> main, Map<Set<String>, List<Stroke>> strokes, DrawingUnit unit) {
    SpatialIndex<Piece> known =
        new SpatialIndex<>(pieces(lines(strokes.get(main), unit)), Piece::box);
    Optional<Box> house = known.items().stream().map(Piece::box).reduce(Box::union);
    Set<String> all = new HashSet<>(main);
    strokes.forEach(
        (layers, own) -> {
          List<Stroke> lines =
              nameWeight(layers.iterator().next()) > 1 ? lines(own, unit) : List.of();
          double newM =
              pieces(lines).stream()
                  .filter(
                      piece ->
                          house.filter(piece.box()::intersects).isPresent()
                              && known.near(piece.box()).stream()
                                  .noneMatch(other -> piece.lap(other).length() > 0.3))
                  .mapToDouble(piece -> piece.axis().length())
                  .sum();
          all.addAll(2 * newM > 0.6 * lengthM(lines) ? layers : Set.of());
        });
    return all;
  }

  private static boolean hasLines(Layer layer) {
    return layer.straightSegments() > 0 || layer.entities().containsKey("MLINE");
  }

  private static double nameWeight(String layer) {
    return (LayerNames.is(layer, LayerNames.WALLS) ? 4 : 1)
        * (LayerNames.is(layer, LayerNames.ASIDES) || LayerNames.is(layer, LayerNames.OPENINGS)
            ? 0.2
            : 1);
  }

  /** The header counts for a little, and arcs that come out as doors count for more. */
  private static double unitWeight(DxfDrawing drawing, DrawingUnit unit) {
    long doors =
        drawing
            .strokes(drawing.shownLayers())
            .filter(stroke -> stroke.bulge() != 0)
            .map(stroke -> stroke.scaled(unit.metres()))
            .filter(
                arc ->
                    Math.abs(Math.abs(arc.sweepDegrees()) - 90) < 10
                        && Math.abs(Swings.radiusM(arc) - 0.8) <= 0.22)
            .limit(4)
            .count();
    return (drawing.statedUnit().equals(Optional.of(unit)) ? 1.3 : 1)
        * (1 + doors / 2.0)
        * (unit == DrawingUnit.FT ? 0.5 : 1)
        // Inches are what a CAD template states when nobody has set the unit.
        * (unit == DrawingUnit.IN ? 0.6 : 1);
  }

  /**
   * How much like a house's walls the lines are. It does not grow with the unit, or the largest
   * would win.
   */
  private static double score(List<Stroke> strokes, DrawingUnit unit) {
    List<Stroke> lines = lines(strokes, unit);
    double totalM = lengthM(lines);
    double typicalM =
        lines.stream().mapToDouble(line -> Math.pow(line.chord().length(), 2)).sum() / totalM;
    double sizeM =
        lines.stream()
            .map(Stroke::box)
            .reduce(Box::union)
            .map(box -> Math.min(box.width(), box.height()))
            .orElse(0.0);
    if (!(typicalM >= 0.8 && typicalM <= 40 && sizeM >= 2)) {
      return 0;
    }
    double wallsM =
        pieces(lines).stream()
            .mapToDouble(
                piece ->
                    piece.axis().length()
                        * (piece.thicknessM() < USUAL_THINNEST_M
                            ? 0.1
                            : piece.thicknessM() > USUAL_THICKEST_M ? 0.4 : 1))
            .sum();
    double share = Math.min(1, 2 * wallsM / totalM);
    return Math.sqrt(totalM / unit.metres())
        * (share * share + SINGLE_LINES)
        * Math.exp(-Math.pow(Math.log(typicalM / TYPICAL_LINE_M), 2) / 2);
  }

  private static List<Stroke> lines(List<Stroke> strokes, DrawingUnit unit) {
    return strokes.stream()
        .map(stroke -> stroke.scaled(unit.metres()))
        .filter(stroke -> stroke.chord().length() >= 0.1)
        .toList();
  }

  private static double lengthM(List<Stroke> lines) {
    return lines.stream().mapToDouble(line -> line.chord().length()).sum();
  }

  private static List<Piece> pieces(List<Stroke> lines) {
    try {
      return lines.size() > MOST_LINES
          ? List.of()
          : Stream.concat(
                  lines.stream()
                      .filter(line -> line.width() >= USUAL_THINNEST_M)
                      .map(line -> new Piece(line.chord(), line.width(), true)),
                  new Pairing(
                          Face.withoutStairs(Face.of(lines.stream().map(Stroke::chord).toList())))
                      .pieces.stream())
              .toList();
    } catch (BadInputException tooBusy) {
      return List.of();
    }
  }
}
