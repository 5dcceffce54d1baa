package org.aparejo.base.algorithms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;

/**
 * Shares a rectangle out among lines, each point to the nearest. The lines are cut into short
 * links, and each link gets the Voronoi cell of its middle. JTS's diagram is slower, since it
 * cannot use that the sites stand in even rows.
 */
public final class NearestCells {
  private static final double TIE_M2 = 1e-9;
  private static final int BATCH = 8;

  /** Positions are from here, since a national grid's coordinates would swamp them. */
  private final Point origin;

  private final List<Point> frame;
  private final Row[] rows;

  /** The rows from the nearest, and the least that each can be from the links in hand. */
  private final Integer[] order;

  private final double[] leastM;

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
    order = IntStream.range(0, rows.length).boxed().toArray(Integer[]::new);
    leastM = new double[rows.length];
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
        if (link % BATCH == 0) {
          diagram.sortAround(row, link);
        }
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

  /**
   * Puts the rows in order of their distance from a batch of links, so that the far ones can be
   * passed over.
   */
  private void sortAround(Row row, int firstLink) {
    Point middle = row.line().at((firstLink + BATCH / 2.0) * row.linkM());
    for (int i = 0; i < rows.length; i++) {
      leastM[i] = rows[i].line().distance(middle) - BATCH / 2.0 * row.linkM();
    }
    Arrays.sort(order, Comparator.comparingDouble(i -> leastM[i]));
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
      int rival = sound.contains(corner) ? line : rivalRow(corner, line, site);
      if (rival == line) {
        sound.add(corner);
      } else {
        corners = nearerTo(site, rivalSite(rows[rival], site, corner), corners);
        next = 0;
      }
    }
    return isShadowed(line, site) ? new ArrayList<>() : corners;
  }

  /** The first row with a site that is nearer to the corner; the cell's own if there is none. */
  private int rivalRow(Point corner, int own, Point site) {
    double reachM = corner.distance(site);
    double limit = reachM * reachM * (1 - TIE_M2) - TIE_M2;
    for (int k = 0; k < order.length && leastM[order[k]] < 2 * reachM; k++) {
      Row row = rows[order[k]];
      if (order[k] != own
          && row.squareDistance(corner) < limit
          && !isOnePoint(site, row.site(row.nearestLink(corner)))) {
        return order[k];
      }
    }
    return own;
  }

  /** The site facing the cell's own cuts off the most, where it cuts this corner at all. */
  private static Point rivalSite(Row rival, Point site, Point corner) {
    Point facing = rival.site(rival.nearestLink(site));
    return facing.distance(corner) < site.distance(corner) - Tolerance.SNAP_M
        ? facing
        : rival.site(rival.nearestLink(corner));
  }

  /** Where two lines cross at a site of each, the first has the cell. */
  private boolean isShadowed(int line, Point site) {
    for (int k = 0; k < order.length && leastM[order[k]] <= 0; k++) {
      if (order[k] < line && rows[order[k]].squareDistance(site) < TIE_M2) {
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
