package org.aparejo.drawing.set.plans;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.text.Text;
import org.aparejo.drawing.AxisRow;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.Sketch;
import org.aparejo.drawing.paper.Panel;
import org.aparejo.drawing.set.SectionLines;

/**
 * All that stands round a plan: the grid with its bubbles and chains, the chains of what is off the
 * grid, the section marks, the street, the neighbours and north.
 */
final class GridFrame {
  private static final double FIRST_ROW_MM = 11;
  private static final double ROW_MM = 6.5;
  private static final double BUBBLE_MM = 8;
  private static final double NAME_MM = 15;

  /** The most that a sheet has room for. */
  private static final double WIDEST_MM = 460;

  private static final double TALLEST_MM = 372;

  private static final List<Integer> SMALL = List.of(75, 100);

  /** A drawing whose frame suits the first of its scales. */
  private record Framed(Drawing drawing, List<Integer> scales) {}

  private final Box box;
  private final double metresPerMm;
  private final List<Shape> shapes = new ArrayList<>();
  private final List<Shape> cutLines = new ArrayList<>();

  /** How far out the next row of each side stands. */
  private final Map<Side, Double> nextM = new EnumMap<>(Side.class);

  /** Where the outermost row of each side has a sign. */
  private final Map<Side, List<Double>> takenM = new EnumMap<>(Side.class);

  private GridFrame(HouseState house, Box box, Chains chains, int scale) {
    this.box = box;
    metresPerMm = scale / 1000.0;
    for (Side side : Side.values()) {
      nextM.put(side, FIRST_ROW_MM * metresPerMm);
      takenM.put(side, new ArrayList<>());
    }
    addChains(chains.all());
    addAxes(house.axes().letters(), Side.TOP);
    addAxes(house.axes().numbers(), Side.LEFT);
    house.cuts().forEach(this::addCut);
    Surroundings.names(house.plan()).forEach(this::addName);
    shapes.addAll(
        Surroundings.north(
            house.plan(),
            new Point(
                box.minX() - nextM.get(Side.LEFT) + ROW_MM * metresPerMm,
                box.maxY() + nextM.get(Side.TOP) - ROW_MM * metresPerMm)));
  }

  /**
   * A plan in its frame, at the largest usual scale at which that fits a sheet.
   *
   * @param storey as {@link Panel.View} takes it
   */
  static Panel view(
      HouseState house,
      Text caption,
      List<Sketch> content,
      Chains chains,
      Text line,
      Optional<String> storey) {
    return framed(house, content, chains, Panel.View.PLAN)
        .<Panel>map(
            made -> new Panel.View(caption, made.drawing(), List.of(line), made.scales(), storey))
        .orElse(new Panel.Note(caption, List.of(Texts.of("empty"))));
  }

  /**
   * The same for a plan with little on it, which is drawn smaller so that several share a sheet.
   */
  static Panel smallView(
      HouseState house, Text caption, List<Sketch> content, Chains chains, Text line) {
    return framed(house, content, chains, SMALL)
        .<Panel>map(made -> new Panel.View(caption, made.drawing(), List.of(line), made.scales()))
        .orElse(new Panel.Note(caption, List.of(Texts.of("empty"))));
  }

  private static Optional<Framed> framed(
      HouseState house, List<Sketch> content, Chains chains, List<Integer> usual) {
    Optional<Box> extent =
        Stream.concat(house.axes().extent().stream(), new Drawing(content).box().stream())
            .reduce(Box::union);
    if (extent.isEmpty()) {
      return Optional.empty();
    }
    // The axes run over roofs and floors, and under every line that lies on one of them.
    Map<Boolean, List<Sketch>> layers =
        content.stream()
            .collect(
                Collectors.partitioningBy(
                    sketch ->
                        sketch.shapes().stream()
                            .anyMatch(
                                shape ->
                                    shape.pen() == Pen.SLAB || shape.pen() == Pen.LIGHT_ROOF)));
    List<Integer> scales = usual;
    while (true) {
      GridFrame frame = new GridFrame(house, extent.get(), chains, scales.get(0));
      List<Sketch> sketches = new ArrayList<>(layers.get(true));
      sketches.add(new Sketch("", List.copyOf(frame.shapes)));
      sketches.addAll(layers.get(false));
      sketches.addAll(Surroundings.edges(house.plan(), extent.get().grown(0.4)));
      sketches.add(new Sketch("", List.copyOf(frame.cutLines)).meaning(Texts.of("cutLine")));
      sketches.removeIf(sketch -> sketch.shapes().isEmpty());
      Drawing drawing = new Drawing(List.copyOf(sketches));
      if (scales.size() == 1 || fits(drawing, scales.get(0))) {
        return Optional.of(new Framed(drawing, scales));
      }
      scales = scales.subList(1, scales.size());
    }
  }

  private static boolean fits(Drawing drawing, int scale) {
    Box all = drawing.box().orElseThrow();
    return 1000 * all.width() / scale <= WIDEST_MM && 1000 * all.height() / scale <= TALLEST_MM;
  }

  /** Each goes to the side that its axis is nearer to, and the outer wall's comes first. */
  private void addChains(List<Chains.Chain> chains) {
    List<Chains.Chain> far = new ArrayList<>();
    for (Chains.Chain chain : chains) {
      Side low = chain.lettered() ? Side.LEFT : Side.BOTTOM;
      double share =
          chain.lettered()
              ? (chain.axis().atM() - box.minX()) / box.width()
              : (chain.axis().atM() - box.minY()) / box.height();
      // The grid's own chains take room at the top and the left.
      if (share < (chain.lettered() ? 0.4 : 0.6)) {
        addChain(chain, low);
      } else {
        far.add(0, chain);
      }
    }
    far.forEach(chain -> addChain(chain, chain.lettered() ? Side.RIGHT : Side.TOP));
  }

  /** Each side writes its names in a corner of its own. */
  private void addChain(Chains.Chain chain, Side side) {
    Span span = side.span(box).grown((NAME_MM + 2) * metresPerMm);
    double nameM = side == Side.LEFT || side == Side.TOP ? span.start() : span.end();
    shapes.add(
        new Shape.Label(
            Pen.NOTE,
            side.at(box, nameM, nextM.get(side)),
            Texts.of(
                chain.beside() ? "chain.beside" : "chain.on",
                chain.axis().name(),
                Texts.of("chain." + chain.sort())),
            side.degrees()));
    addRow(side, List.copyOf(chain.positionsM()));
  }

  private void addRow(Side side, List<Double> positionsM) {
    double outM = nextM.get(side);
    double footM = outM - 2 * metresPerMm;
    for (int i = 1; i < positionsM.size(); i++) {
      double fromM = positionsM.get(i - 1);
      double toM = positionsM.get(i);
      shapes.add(
          new Shape.Dimension(
              side.at(box, fromM, footM),
              side.at(box, toM, footM),
              new Segment(side.at(box, fromM, outM), side.at(box, toM, outM)),
              false));
    }
    nextM.put(side, outM + ROW_MM * metresPerMm);
  }

  private void addAxes(AxisRow row, Side side) {
    List<Double> positionsM = row.axes().stream().map(AxisRow.Axis::atM).toList();
    addRow(side, positionsM);
    if (positionsM.size() > 2) {
      addRow(side, List.of(positionsM.get(0), positionsM.get(positionsM.size() - 1)));
    }
    double elbowM = nextM.get(side) - 3 * metresPerMm;
    double bubbleM = nextM.get(side) + 3.5 * metresPerMm;
    double farM = nextM.get(side.opposite()) - (ROW_MM - 1) * metresPerMm;
    List<Double> bubblesM = row.bubblesM(BUBBLE_MM * metresPerMm);
    for (int i = 0; i < positionsM.size(); i++) {
      shapes.add(
          new Shape.Line(
              Pen.AXIS,
              List.of(
                  side.opposite().at(box, positionsM.get(i), farM),
                  side.at(box, positionsM.get(i), elbowM),
                  side.at(box, bubblesM.get(i), nextM.get(side)))));
      shapes.add(
          new Shape.Symbol(
              Pen.AXIS,
              Shape.Sign.AXIS,
              side.at(box, bubblesM.get(i), bubbleM),
              Text.verbatim(row.axes().get(i).name()),
              0));
    }
    takenM.get(side).addAll(bubblesM);
    nextM.put(side, bubbleM);
  }

  /** Its ends stand among the bubbles, or beyond them where one is in the way. */
  private void addCut(SectionLines.Cut cut) {
    Segment line = cut.line();
    Point looks = line.direction().left();
    Side ahead = Side.facing(line.direction());
    List<Point> ends = new ArrayList<>();
    for (Side side : List.of(ahead, ahead.opposite())) {
      double atM = side.along(line.middle());
      boolean crowded =
          takenM.get(side).stream().anyMatch(otherM -> Math.abs(otherM - atM) < 14 * metresPerMm);
      double outM = nextM.get(side) + (crowded ? 10 : 2) * metresPerMm;
      Point end = side.at(box, atM, outM);
      shapes.add(
          new Shape.Symbol(
              Pen.NOTE,
              Shape.Sign.SECTION,
              end,
              Text.verbatim(cut.name()),
              Math.toDegrees(Math.atan2(looks.y(), looks.x()))));
      takenM.get(side).add(atM);
      ends.add(side.at(box, atM, 4 * metresPerMm));
      shapes.add(
          Shape.Line.between(
              Pen.NOTE,
              side.at(box, atM, outM - 5 * metresPerMm),
              side.at(box, atM, outM + 2.5 * metresPerMm)));
    }
    cutLines.add(new Shape.Line(Pen.BEYOND, List.copyOf(ends)));
  }

  /** In the widest gap between the signs of the outermost row. */
  private void addName(Side side, Text name) {
    Span span = side.span(box);
    double atM =
        Spans.of(
                takenM.get(side).stream()
                    .map(each -> new Span(each, each).grown(4 * metresPerMm))
                    .toList())
            .gapsWithin(span)
            .stream()
            .max(Comparator.comparingDouble(Span::length))
            .orElse(span)
            .middle();
    shapes.add(
        new Shape.Label(
            Pen.LOT, side.at(box, atM, nextM.get(side) + metresPerMm), name, side.degrees()));
  }
}
