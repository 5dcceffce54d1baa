package org.aparejo.editing;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.editing.snap.Snapper;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.OpeningKind;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;

/** Places, slides and sizes doors and windows. */
public final class Openings {
  private static final double USUAL_TOP_M = 2.1;
  private static final double USUAL_SILL_M = 1.0;

  private Openings() {}

  public static double usualWidthM(OpeningKind kind) {
    return kind == OpeningKind.WINDOW ? 1.2 : 0.9;
  }

  /** The span of this width that starts as near to the position as the wall allows. */
  public static Span fitted(Wall wall, double start, double widthM) {
    double from =
        Tolerance.rounded(Math.max(0, Math.min(Extents.line(wall).length() - widthM, start)));
    return new Span(from, from + widthM);
  }

  /** What a new opening is like. */
  public record Style(
      OpeningKind kind, double widthM, double heightM, double sillM, Optional<Boolean> lintel) {
    public static Style usual(Sheet sheet, OpeningKind kind) {
      double topM =
          Math.min(
              USUAL_TOP_M, Objects.requireNonNullElse(sheet.storey().getHeight(), USUAL_TOP_M));
      double sillM = kind == OpeningKind.WINDOW ? USUAL_SILL_M : 0;
      return new Style(kind, usualWidthM(kind), topM - sillM, sillM, Optional.empty());
    }

    /** Of one whose height is known. */
    public static Style of(Opening opening) {
      return new Style(
          opening.getKind(),
          opening.getWidth(),
          opening.getHeight(),
          opening.getSill(),
          Optional.ofNullable(opening.getLintel()));
    }
  }

  /** Where a new opening goes, and for a door whether it opens to the wall's right. */
  public record Site(Wall wall, Span span, boolean opensRight) {
    /** Centred on the point, and opening towards it. */
    public static Site around(Wall wall, Point at, double widthM) {
      return facing(
          wall,
          at,
          fitted(wall, Snapper.onGrid(Extents.line(wall).along(at) - widthM / 2), widthM));
    }

    /** As a tape measures it, from the wall's end that is nearer to the point. */
    public static Site fromNearerEnd(Wall wall, Point at, double distanceM, double widthM) {
      Segment line = Extents.line(wall);
      double start =
          line.along(at) <= line.length() / 2 ? distanceM : line.length() - distanceM - widthM;
      return facing(wall, at, new Span(start, start + widthM));
    }

    /** From a jamb at the point to the right or up the plan, in a wall that has room for it. */
    public static Optional<Site> fromJamb(Sheet sheet, Point jamb, double widthM) {
      return sheet.all(Wall.class).stream()
          .filter(wall -> Extents.line(wall).distance(jamb) <= wall.getThickness())
          .sorted(Comparator.comparingDouble(wall -> Extents.line(wall).distance(jamb)))
          .map(
              wall -> {
                Segment line = Extents.line(wall);
                Point way = line.direction();
                boolean rises = (Math.abs(way.x()) >= Math.abs(way.y()) ? way.x() : way.y()) > 0;
                double start = Tolerance.rounded(line.along(jamb) - (rises ? 0 : widthM));
                return new Site(wall, new Span(start, start + widthM), false);
              })
          .filter(
              site ->
                  site.span.start() >= 0
                      && Tolerance.atMost(site.span.end(), Extents.line(site.wall).length()))
          .findFirst();
    }

    private static Site facing(Wall wall, Point at, Span span) {
      return new Site(wall, span, Extents.line(wall).across(at) < -wall.getThickness() / 2);
    }
  }

  public static Edit add(Sheet sheet, Wall wall, OpeningKind kind, Span span) {
    return add(sheet, new Site(wall, span, false), Style.usual(sheet, kind));
  }

  public static Edit add(Sheet sheet, Site site, Style style) {
    return Edit.of(
        "opening",
        () -> {
          sheet.requireAlterable(List.of(site.wall()));
          Opening opening = new Ids(sheet.house()).name(CasaFactory.eINSTANCE.createOpening());
          opening.setKind(style.kind());
          opening.setOpensRight(style.kind() == OpeningKind.DOOR && site.opensRight());
          style.lintel().ifPresent(opening::setLintel);
          site.wall().getOpenings().add(opening);
          set(
              opening,
              new Box(
                  site.span().start(),
                  style.sillM(),
                  site.span().end(),
                  style.sillM() + style.heightM()),
              true);
          return List.of(opening);
        });
  }

  /** Makes the doors among them open to the other side, or hang from the other jamb. */
  public static Edit flip(Sheet sheet, List<Opening> openings, boolean hinge) {
    return Edit.of(
        "swing",
        () -> {
          List<Opening> doors =
              openings.stream().filter(each -> each.getKind() == OpeningKind.DOOR).toList();
          if (doors.isEmpty()) {
            throw Refusal.because("noDoor");
          }
          sheet.requireAlterable(doors);
          for (Opening door : doors) {
            door.setHingedAtEnd(door.isHingedAtEnd() != hinge);
            door.setOpensRight(door.isOpensRight() == hinge);
          }
          return openings;
        });
  }

  public static boolean haveLintels(List<Opening> openings) {
    return openings.stream().allMatch(each -> Boolean.TRUE.equals(each.getLintel()));
  }

  /** Says that they have lintels only once it has been said that none has, which is the safer. */
  public static Edit toggleLintels(Sheet sheet, List<Opening> openings) {
    return Edit.of(
        "lintel",
        () -> {
          if (openings.isEmpty()) {
            throw Refusal.because("noOpening");
          }
          sheet.requireAlterable(openings);
          boolean noneHas =
              openings.stream().allMatch(each -> Boolean.FALSE.equals(each.getLintel()));
          openings.forEach(each -> each.setLintel(noneHas));
          return openings;
        });
  }

  /** Leaves its sill and height as they are. */
  public static Edit slide(Sheet sheet, Opening opening, Span span) {
    return Edit.of(
        "move",
        () -> {
          sheet.requireAlterable(List.of(opening));
          set(opening, new Box(span.start(), 0, span.end(), 0), false);
          return List.of(opening);
        });
  }

  /** To this place in the wall's elevation. */
  public static Edit reshape(Sheet sheet, Opening opening, Box box) {
    return Edit.of(
        "move",
        () -> {
          sheet.requireAlterable(List.of(opening));
          set(opening, box, true);
          return List.of(opening);
        });
  }

  /** Gives it a lintel, or takes that away. Under a scheme it is a new one. */
  public static Edit toggleLintel(Sheet sheet, Opening opening) {
    return Edit.of(
        "lintel",
        () -> {
          if (sheet.mayAlter(opening)) {
            opening.setLintel(!Boolean.TRUE.equals(opening.getLintel()));
          } else if (!sheet
              .scheme()
              .orElseThrow()
              .getLintels()
              .removeIf(lintel -> lintel.getOpening() == opening)) {
            new Measures(sheet.house(), sheet.scheme().orElseThrow()).lintel(opening);
          }
          return List.of(opening);
        });
  }

  private static void set(Opening opening, Box box, boolean upright) {
    Wall wall = Parts.wallOf(opening).orElseThrow();
    Span whole = Extents.line(wall).span().grown(Tolerance.SNAP_M);
    if (box.width() <= Tolerance.SNAP_M || box.minX() < 0 || !whole.contains(box.maxX())) {
      throw Refusal.because("outside");
    }
    opening.setOffset(Tolerance.rounded(box.minX()));
    opening.setWidth(Tolerance.rounded(box.width()));
    if (upright) {
      if (box.minY() < 0 || box.height() <= Tolerance.SNAP_M) {
        throw Refusal.because("outside");
      }
      opening.setSill(Tolerance.rounded(box.minY()));
      opening.setHeight(Tolerance.rounded(box.height()));
    }
  }
}
