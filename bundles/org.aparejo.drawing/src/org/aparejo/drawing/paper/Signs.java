package org.aparejo.drawing.paper;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.drawing.Dimensions;
import org.aparejo.drawing.Shape;

/**
 * Draws the symbols of one drawing, each clear of those before it.
 *
 * @param stops where on paper the line to a bubble stops, by the bubble's point in the drawing
 */
record Signs(Lettering lettering, Clearance clearance, Map<Point, Point> stops) {
  private static final Point ORIGIN = new Point(0, 0);
  private static final String TAG = "TEXT";

  /** A circle with its letters inside it, which moves aside as a whole. */
  static boolean isBubble(Shape.Sign sign) {
    return sign == Shape.Sign.AXIS || sign == Shape.Sign.KEY;
  }

  /** Of a bubble, unless its letters need more. */
  static double radiusMm(Shape.Sign sign) {
    return sign == Shape.Sign.AXIS ? 3.5 : 2;
  }

  List<Graphic> bubble(Shape.Symbol symbol, Point at) {
    boolean axis = symbol.sign() == Shape.Sign.AXIS;
    String text = lettering.read(symbol.text());
    Font font = axis && text.length() < 3 ? Font.SIGN : Font.PLAIN;
    double radiusMm =
        Math.max(radiusMm(symbol.sign()), Math.ceil(lettering.widthMm(text, font) + 0.8) / 2);
    List<Point> room =
        circle(radiusMm, 8).stream()
            .map(corner -> corner.turned(22.5).times(1.1).plus(at))
            .toList();
    List<Point> square = Box.around(room).outline().corners();
    Point move =
        clearance.isClear(square) ? ORIGIN : clearance.nearest(square, 4, Optional.empty());
    Point centre = at.plus(move);
    clearance.take(room.stream().map(move::plus).toList());
    Style style = axis ? Style.SIGN : Style.CALLOUT;
    Graphic.Word word = lettering.centred(style, text, font, centre, 0).unbacked();
    clearance.take(word.corners());
    Graphic stamp =
        new Graphic.Stamp(
            symbol.sign() + "-" + Math.round(2 * radiusMm),
            List.of(Graphic.Path.area(style, circle(radiusMm, 32))),
            centre,
            0,
            Map.of(TAG, word));
    double awayMm = at.distance(centre);
    return awayMm > 1 ? List.of(leader(symbol, at, centre, radiusMm), stamp) : List.of(stamp);
  }

  /** From where the line that ran to it stops, to its rim. */
  private Graphic.Path leader(Shape.Symbol symbol, Point at, Point centre, double radiusMm) {
    Point start = stops.getOrDefault(symbol.at(), at);
    return Graphic.Path.line(
        Style.DIMENSION,
        start,
        start.distance(centre) > radiusMm ? new Segment(centre, start).at(radiusMm) : start);
  }

  /** Keeps words off a sign that cannot move, since its point means something. */
  void reserve(Shape.Symbol symbol, Point at) {
    clearance.take(
        body(symbol.sign()).stream()
            .map(Graphic.Plain::box)
            .reduce(Box::union)
            .orElseThrow()
            .outline()
            .corners()
            .stream()
            .map(corner -> corner.turned(degrees(symbol)).plus(at))
            .toList());
  }

  /** A sign that was reserved, with its words as near their usual place as they can be. */
  Graphic pointer(Shape.Symbol symbol, Point at) {
    String text = lettering.read(symbol.text());
    Graphic.Word word = words(symbol, text, at);
    if (!text.isEmpty()) {
      word = word.moved(clearance.nearest(word.corners(Clearance.MARGIN_MM), 1, Optional.empty()));
      clearance.take(word.corners(Clearance.MARGIN_MM));
    }
    return new Graphic.Stamp(
        symbol.sign().name(), body(symbol.sign()), at, degrees(symbol), Map.of(TAG, word));
  }

  private Graphic.Word words(Shape.Symbol symbol, String text, Point at) {
    Point way = new Point(1, 0).turned(symbol.degrees());
    double reading = Dimensions.readingDegrees(new Segment(ORIGIN, way));
    return switch (symbol.sign()) {
      case NORTH -> lettering.centred(Style.SIGN, text, Font.CAPTION, at.plus(way.times(10.5)), 0);
      case SECTION -> lettering.centred(Style.SIGN, text, Font.CAPTION, at.plus(way.times(8)), 0);
      case SLOPE ->
          lettering.centred(
              Style.SIGN, text, Font.PLAIN, at.plus(new Point(0, 2.8).turned(reading)), reading);
      default -> lettering.centred(Style.SIGN, text, Font.PLAIN, at.plus(new Point(0, 4.2)), 0);
    };
  }

  private static double degrees(Shape.Symbol symbol) {
    return symbol.sign() == Shape.Sign.LEVEL ? 0 : symbol.degrees();
  }

  /** Pointing along X. */
  static List<Graphic.Plain> body(Shape.Sign sign) {
    return switch (sign) {
      case NORTH ->
          List.of(
              Graphic.Path.area(Style.SIGN, circle(7, 32)),
              polygon(Style.SOLID, 7, 0, -5.5, 3, -3, 0),
              polygon(Style.SIGN, 7, 0, -3, 0, -5.5, -3));
      case LEVEL ->
          List.of(
              polygon(Style.SOLID, 0, 0, 0, 2.2, -1.5, 2.2),
              polygon(Style.SIGN, 0, 0, 1.5, 2.2, 0, 2.2));
      case SECTION -> List.of(polygon(Style.SOLID, 0, -2.5, 4, 0, 0, 2.5));
      case SLOPE ->
          List.of(
              Graphic.Path.line(Style.SIGN, new Point(-6, 0), new Point(4, 0)),
              polygon(Style.SOLID, 6, 0, 3.5, 0.8, 3.5, -0.8));
      case PIT ->
          List.of(
              Graphic.Path.around(Style.SIGN, new Box(-2.2, -2.2, 2.2, 2.2)),
              polygon(Style.SOLID, 0, 0, 2.2, 0, 2.2, 2.2, 0, 2.2),
              polygon(Style.SOLID, 0, 0, -2.2, 0, -2.2, -2.2, 0, -2.2));
      case AXIS, KEY -> List.of(Graphic.Path.area(Style.SIGN, circle(2, 32)));
    };
  }

  static List<Point> circle(double radiusMm, int sides) {
    return IntStream.range(0, sides)
        .mapToObj(i -> new Point(radiusMm, 0).turned(360.0 * i / sides))
        .toList();
  }

  /** From the X and Y of each corner in turn. */
  private static Graphic.Path polygon(Style style, double... places) {
    return Graphic.Path.area(
        style,
        IntStream.range(0, places.length / 2)
            .mapToObj(i -> new Point(places[2 * i], places[2 * i + 1]))
            .toList());
  }
}
