package org.aparejo.editing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.engine.Planner;
import org.aparejo.model.casa.Breach;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Cut;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Masonry;
import org.aparejo.model.casa.Measure;
import org.aparejo.model.casa.OpeningChange;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.casa.WallLayer;
import org.aparejo.model.geometry.Extents;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Draws and splits walls. */
public final class Walls {
  private Walls() {}

  /**
   * One link of a chain.
   *
   * @param before the link that it continues
   * @param first the link that it comes round to, if it closes the chain
   */
  public static Edit draw(
      Sheet sheet, Segment drawn, WallStyle style, Optional<Wall> before, Optional<Wall> first) {
    return Edit.of(
        "wall",
        () -> {
          Wall wall = add(sheet, style.axis(drawn), style, new Ids(sheet.house()));
          before.ifPresent(other -> mitre(other, wall));
          first.ifPresent(other -> mitre(wall, other));
          return List.of(wall);
        });
  }

  /** Four walls, drawn anticlockwise, so that the left face is the inner one. */
  public static Edit rectangle(Sheet sheet, Box box, WallStyle style) {
    return Edit.of("room", () -> ring(sheet, box.outline(), style));
  }

  /** Copies, without their openings, the walls of the storey below that have none over them yet. */
  public static Edit overThoseBelow(Sheet sheet) {
    return Edit.of(
        "trace",
        () -> {
          sheet.requireAlterable(List.of(sheet.storey()));
          List<Wall> standing = sheet.all(Wall.class);
          List<Wall> bare =
              sheet.below().stream()
                  .flatMap(below -> below.all(Wall.class).stream())
                  .filter(wall -> standing.stream().noneMatch(other -> isOver(other, wall)))
                  .toList();
          if (bare.isEmpty()) {
            throw Refusal.because("nothingBelow");
          }
          Ids ids = new Ids(sheet.house());
          for (Wall below : bare) {
            // What was seen of the lower wall, such as its plaster or its tie beam, is not known of
            // this.
            Wall wall =
                add(
                    sheet,
                    Extents.line(below),
                    new WallStyle(below.getThickness(), WallStyle.Trace.AXIS),
                    ids);
            wall.setMasonry(below.getMasonry());
            wall.setThickness(Planner.bareThicknessM(below));
            wall.setShared(below.isShared());
            if (!below.isStructural()) {
              wall.setStructural(false);
            }
            if (below.isSetOffLimits()) {
              wall.setOffLimits(below.getOffLimits());
            }
          }
          return List.of(sheet.storey());
        });
  }

  private static boolean isOver(Wall upper, Wall lower) {
    Segment line = Extents.line(lower);
    return line.isNearlyParallel(Extents.line(upper))
        && line.alongside(Extents.line(upper), (upper.getThickness() + lower.getThickness()) / 2)
                .length()
            > Tolerance.SNAP_M;
  }

  public static Edit split(Sheet sheet, Wall wall, Point near) {
    return Edit.of(
        "split",
        () -> {
          sheet.requireAlterable(List.of(wall));
          Segment line = Extents.line(wall);
          double at = Tolerance.rounded(line.along(near));
          if (!line.span().grown(-2 * Tolerance.SNAP_M).contains(at) || isAcrossOpening(wall, at)) {
            throw Refusal.because("split");
          }
          return List.of(wall, cutOff(sheet.house(), wall, at));
        });
  }

  static List<Wall> ring(Sheet sheet, Outline outline, WallStyle style) {
    Ids ids = new Ids(sheet.house());
    List<Wall> walls =
        outline.sides().stream().map(side -> add(sheet, style.axis(side), style, ids)).toList();
    for (int i = 0; i < walls.size(); i++) {
      mitre(walls.get(i), walls.get((i + 1) % walls.size()));
    }
    return walls;
  }

  /** Nor may a split part an opening from the place that a scheme moves it to. */
  private static boolean isAcrossOpening(Wall wall, double at) {
    Stream<Span> journeys =
        wall.getOpenings().stream()
            .flatMap(opening -> Attachments.of(opening, OpeningChange.class).stream())
            .map(
                change -> {
                  Span from = Extents.span(change.getOpening());
                  Span to = Attachments.span(change);
                  return new Span(
                      Math.min(from.start(), to.start()), Math.max(from.end(), to.end()));
                });
    return Stream.concat(Attachments.openings(wall).stream().map(Attachments.Along::span), journeys)
        .anyMatch(span -> span.grown(-Tolerance.SNAP_M).contains(at));
  }

  /**
   * Under a scheme, of new masonry. As found, of that which was last drawn, or the house's only
   * one.
   */
  private static Wall add(Sheet sheet, Segment axis, WallStyle style, Ids ids) {
    if (axis.length() <= Tolerance.SNAP_M) {
      throw Refusal.because("short");
    }
    Wall wall = ids.name(CasaFactory.eINSTANCE.createWall());
    wall.setFrom(axis.from().rounded());
    wall.setTo(axis.to().rounded());
    wall.setThickness(style.thicknessM());
    List<Wall> drawn = sheet.all(Wall.class);
    List<Masonry> masonries = sheet.house().getMasonries();
    if (sheet.scheme().isPresent()) {
      wall.setMasonry(NewMasonry.of(sheet.house()).in(sheet.house()));
    } else if (masonries.size() == 1) {
      wall.setMasonry(masonries.get(0));
    } else if (!drawn.isEmpty()) {
      wall.setMasonry(drawn.get(drawn.size() - 1).getMasonry());
    }
    sheet.add(wall);
    return wall;
  }

  /** Walls drawn by a face miss each other's axes at a corner until both are brought to it. */
  private static void mitre(Wall ending, Wall starting) {
    Segment line = Extents.line(ending);
    if (!line.isNearlyParallel(Extents.line(starting))) {
      Point corner = line.at(line.crossing(Extents.line(starting)).orElseThrow()).rounded();
      ending.setTo(corner);
      starting.setFrom(corner);
    }
  }

  private static Wall cutOff(House house, Wall wall, double at) {
    Segment line = Extents.line(wall);
    Wall rest = EcoreUtil.copy(wall);
    rest.getOpenings().clear();
    Parts.children(wall.eContainer(), wall.eContainmentFeature()).add(new Ids(house).name(rest));
    wall.setTo(line.at(at).rounded());
    rest.setFrom(wall.getTo());
    if (wall.getTributaryArea() != null) {
      rest.setTributaryArea(wall.getTributaryArea() * (1 - at / line.length()));
      wall.setTributaryArea(wall.getTributaryArea() * at / line.length());
    }
    rest.getOpenings()
        .addAll(
            wall.getOpenings().stream()
                .filter(opening -> Extents.span(opening).middle() > at)
                .toList());

    for (Measure measure : Parts.all(house, Measure.class)) {
      if (measure.eCrossReferences().contains(wall)) {
        share(measure, wall, rest, new Span(at, line.length()));
      }
    }
    Attachments.openings(rest)
        .forEach(opening -> opening.startAt(Math.max(0, opening.span().start() - at)));
    return rest;
  }

  /** Each part keeps what a scheme did to it. */
  private static void share(Measure measure, Wall wall, Wall rest, Span restSpan) {
    Measure twin = EcoreUtil.copy(measure);
    twin.eClass().getEAllReferences().stream()
        .filter(each -> twin.eGet(each) == wall)
        .forEach(each -> twin.eSet(each, rest));
    Parts.children(measure.eContainer(), measure.eContainmentFeature()).add(twin);
    if (measure instanceof WallLayer layer) {
      Span span =
          new Span(
              layer.getOffset(),
              layer.getLength() == null ? restSpan.end() : layer.getOffset() + layer.getLength());
      trim(layer, span, new Span(0, restSpan.start()));
      trim((WallLayer) twin, span, restSpan);
    } else if (measure instanceof Breach breach && twin instanceof Breach other) {
      other.getOpenings().clear();
      other
          .getOpenings()
          .addAll(
              breach.getOpenings().stream()
                  .filter(opening -> restSpan.contains(Extents.span(opening).middle()))
                  .toList());
    }
    Stream.of(measure, twin).filter(Walls::actsOnNothing).forEach(EcoreUtil::remove);
  }

  private static boolean actsOnNothing(Measure measure) {
    if (measure instanceof Cut cut && Parts.isPlaced(cut) && cut.getOutline().isSimple()) {
      return Region.of(cut.getOutline()).spansOf(Extents.line((Wall) cut.getElement()), 0).stream()
          .noneMatch(span -> span.length() > Tolerance.ROUNDING);
    }
    return measure instanceof Breach breach && breach.getOpenings().isEmpty();
  }

  private static void trim(WallLayer layer, Span span, Span wall) {
    Span kept = span.intersection(wall);
    if (kept.length() <= Tolerance.SNAP_M) {
      EcoreUtil.remove(layer);
    } else {
      layer.setOffset(Tolerance.rounded(kept.start() - wall.start()));
      layer.setLength(
          layer.getLength() == null ? null : Double.valueOf(Tolerance.rounded(kept.length())));
    }
  }
}
