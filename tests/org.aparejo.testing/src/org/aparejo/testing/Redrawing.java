package org.aparejo.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Jacket;
import org.aparejo.model.casa.Leaf;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.casa.WallLayer;
import org.aparejo.model.validation.Places;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Other ways to draw the same house. Each gives a copy. */
public final class Redrawing {
  private Redrawing() {}

  /** With every point put where the function says. */
  public static House mapped(House house, UnaryOperator<Point> place) {
    House copy = EcoreUtil.copy(house);
    for (EObject object : Places.contents(copy)) {
      for (EAttribute attribute : object.eClass().getEAllAttributes()) {
        if (object.eGet(attribute) instanceof Point point) {
          object.eSet(attribute, place.apply(point));
        } else if (object.eGet(attribute) instanceof Outline outline) {
          object.eSet(attribute, new Outline(outline.corners().stream().map(place).toList()));
        }
      }
    }
    return copy;
  }

  /** With about half of the walls drawn from their other end, and all in another order. */
  public static House reversed(House house, Random random) {
    House copy = EcoreUtil.copy(house);
    for (Wall wall : Houses.all(copy, Wall.class)) {
      if (random.nextBoolean()) {
        double length = lineOf(wall).length();
        Point from = wall.getFrom();
        wall.setFrom(wall.getTo());
        wall.setTo(from);
        wall.getOpenings()
            .forEach(
                each -> each.setOffset(Math.max(0, length - each.getOffset() - each.getWidth())));
        for (WallLayer layer : layersOn(wall, copy)) {
          Span span = spanOf(layer, length);
          cover(layer, new Span(Math.max(0, length - span.end()), length - span.start()));
        }
      }
    }
    copy.getStoreys().forEach(storey -> ECollections.reverse(storey.getWalls()));
    return copy;
  }

  /** With each wall cut in two somewhere clear of its openings. */
  public static House cut(House house, Random random) {
    House copy = EcoreUtil.copy(house);
    for (Storey storey : copy.getStoreys()) {
      for (Wall wall : List.copyOf(storey.getWalls())) {
        double length = lineOf(wall).length();
        double at = 0.15 + random.nextDouble() * (length - 0.3);
        List<Span> kept = new ArrayList<>();
        wall.getOpenings()
            .forEach(
                each -> kept.add(new Span(each.getOffset(), each.getOffset() + each.getWidth())));
        for (WallLayer layer : layersOn(wall, copy)) {
          // No layer may be left shorter than the format allows.
          Span span = spanOf(layer, length);
          kept.addAll(
              List.of(new Span(span.start(), span.start()), new Span(span.end(), span.end())));
        }
        if (kept.stream().noneMatch(span -> span.grown(0.03).contains(at))) {
          storey.getWalls().add(cutOff(wall, at, copy));
        }
      }
    }
    return copy;
  }

  private static Wall cutOff(Wall wall, double at, House house) {
    Segment line = lineOf(wall);
    Wall rest = EcoreUtil.copy(wall);
    rest.setId(wall.getId() + "'");
    rest.getOpenings().clear();
    wall.setTo(line.at(at));
    rest.setFrom(line.at(at));
    rest.getOpenings()
        .addAll(wall.getOpenings().stream().filter(each -> each.getOffset() > at).toList());
    rest.getOpenings().forEach(each -> each.setOffset(each.getOffset() - at));
    for (WallLayer layer : layersOn(wall, house)) {
      Span span = spanOf(layer, line.length());
      if (span.end() > at) {
        WallLayer beyond = EcoreUtil.copy(layer);
        beyond.setWall(rest);
        cover(beyond, new Span(Math.max(0, span.start() - at), span.end() - at));
        Scheme scheme = (Scheme) layer.eContainer();
        if (beyond instanceof Jacket jacket) {
          scheme.getJackets().add(jacket);
        } else {
          scheme.getLeaves().add((Leaf) beyond);
        }
      }
      if (span.start() < at) {
        cover(layer, new Span(span.start(), Math.min(at, span.end())));
      } else {
        EcoreUtil.remove(layer);
      }
    }
    return rest;
  }

  private static List<WallLayer> layersOn(Wall wall, House house) {
    return Houses.all(house, WallLayer.class).stream()
        .filter(layer -> layer.getWall() == wall)
        .toList();
  }

  private static Span spanOf(WallLayer layer, double wallLength) {
    return new Span(
        layer.getOffset(),
        layer.getLength() == null ? wallLength : layer.getOffset() + layer.getLength());
  }

  private static void cover(WallLayer layer, Span span) {
    layer.setOffset(span.start());
    layer.setLength(span.length());
  }

  private static Segment lineOf(Wall wall) {
    return new Segment(wall.getFrom(), wall.getTo());
  }
}
