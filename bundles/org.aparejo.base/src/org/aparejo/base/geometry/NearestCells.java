package org.aparejo.base.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * Shares a rectangle out among lines, each point to the nearest. The lines are cut into short
 * links, and each link gets the Voronoi cell of its middle. JTS's diagram takes some fifty times as
 * long, since it cannot use that the sites stand in even rows.
 */
public final class NearestCells {
  private static final double TIE_M2 = 1e-9;

  /** Positions are from here, since a national grid's coordinates would swamp them. */
  private final Point origin;

  private final List<Point> frame;
  private final Row[] rows;

  /**
   * The convex cell of one link.
   *
   * @param line the position in the list of the line that the link is part of
   */
  public record Cell(int line, Span link, Outline outline) {}

  private record Row(Segment line, int links, double linkM) {
    Point site(int link) {
      return line.at((link + 0.5) * linkM);
    }

    int nearestLink(Point point) {
      return Math.max(0, Math.min(links - 1, (int) (line.along(point) / linkM)));
    }

    double squareDistance(Point point) {
      double across = line.across(point);
      double along = line.along(point) - (nearestLink(point) + 0.5) * linkM;
      return along * along + across * across;
    }
  }

  private NearestCells(List<Segment> lines, Box extent, double longestLinkM) {
    origin = extent.centre();
    frame = extent.outline().corners().stream().map(corner -> corner.minus(origin)).toList();
    rows = new Row[lines.size()];
    for (int i = 0; i < rows.length; i++) {
      Segment line =
          new Segment(lines.get(i).from().minus(origin), lines.get(i).to().minus(origin));
      int links = Math.max(1, (int) Math.ceil(line.length() / longestLinkM - Tolerance.ROUNDING));
      rows[i] = new Row(line, links, line.length() / links);
    }
  }

  /** The cells that reach into the extent. Together they cover it once. */
  public static List<Cell> of(List<Segment> lines, Box extent, double longestLinkM) {
    NearestCells diagram = new NearestCells(lines, extent, longestLinkM);
    List<Cell> cells = new ArrayList<>();
    for (int line = 0; line < lines.size(); line++) {
      Row row = diagram.rows[line];
      for (int link = 0; link < row.links(); link++) {
        List<Point> corners = diagram.cell(line, link);
        if (corners.size() >= 3) {
          corners.replaceAll(diagram.origin::plus);
          cells.add(
              new Cell(
                  line,
                  new Span(link * row.linkM(), (link + 1) * row.linkM()),
                  new Outline(corners)));
        }
      }
    }
    return cells;
  }

  private List<Point> cell(int line, int link) {
    Row row = rows[line];
    Point site = row.site(link);
    List<Point> corners = new ArrayList<>(frame);
    if (link > 0) {
      corners = nearerTo(site, row.site(link - 1), corners);
    }
    if (link + 1 < row.links()) {
      corners = nearerTo(site, row.site(link + 1), corners);
    }
    // A cell is convex, so it is right once no other site is nearer to any of its corners.
    List<Point> sound = new ArrayList<>();
    int next = 0;
    while (next < corners.size()) {
      Point corner = corners.get(next++);
      int rival = sound.contains(corner) ? line : nearestRow(corner, line, site);
      if (rival == line) {
        sound.add(corner);
      } else {
        corners = nearerTo(site, rows[rival].site(rows[rival].nearestLink(corner)), corners);
        next = 0;
      }
    }
    return isShadowed(line, site) ? new ArrayList<>() : corners;
  }

  private int nearestRow(Point corner, int own, Point site) {
    Point away = corner.minus(site);
    double least = away.dot(away) * (1 - TIE_M2) - TIE_M2;
    int nearest = own;
    for (int i = 0; i < rows.length; i++) {
      double distance = rows[i].squareDistance(corner);
      if (distance < least && !isOnePoint(site, rows[i].site(rows[i].nearestLink(corner)))) {
        least = distance;
        nearest = i;
      }
    }
    return nearest;
  }

  /** Where two lines cross at a site of each, the first has the cell. */
  private boolean isShadowed(int line, Point site) {
    for (int i = 0; i < line; i++) {
      if (rows[i].squareDistance(site) < TIE_M2) {
        return true;
      }
    }
    return false;
  }

  private static boolean isOnePoint(Point one, Point other) {
    Point apart = one.minus(other);
    return apart.dot(apart) < TIE_M2;
  }

  private static List<Point> nearerTo(Point site, Point rival, List<Point> corners) {
    return Polygons.cut(corners, site.plus(rival).times(0.5), site.minus(rival));
  }
}
