package org.aparejo.report.cad;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.drawing.paper.Graphic;
import org.aparejo.drawing.paper.Hatch;
import org.aparejo.drawing.paper.Style;

/**
 * Draws graphics as the entities of one space.
 *
 * @param unitsPerMm the space's units for a millimetre of paper
 * @param origin where the graphics' origin goes
 * @param storey of a floor plan, whose walls have a layer of their own
 */
record Drafter(
    CadFile file, Space space, double unitsPerMm, Point origin, Optional<String> storey) {
  /** Line types are defined in metres for 1:50, and scaled for the rest. */
  static final double DASH_UNITS_PER_MM = 0.05;

  /** Arial is then no wider than the letters that the layout measured. */
  static final double WIDTH_FACTOR = 0.82;

  /** These fills only hide lines, and would hide their own words on a dark screen. */
  private static final Set<Style> HOLLOW =
      Set.of(Style.MARK, Style.CALLOUT, Style.SIGN, Style.HEAD);

  /** Nor does a floor plan need these. */
  private static final Set<Style> FLOORS =
      Set.of(Style.SLAB, Style.LIGHT_ROOF, Style.VOID, Style.OPENING);

  /** In millimetres, as they are. */
  static Drafter onPaper(CadFile file, Space space) {
    return new Drafter(file, space, 1, new Point(0, 0), Optional.empty());
  }

  void draw(Graphic graphic) {
    if (graphic instanceof Graphic.Path path) {
      path(path);
    } else if (graphic instanceof Graphic.Word word) {
      text(entity("TEXT", word.style()), word).add(100, "AcDbText");
    } else if (graphic instanceof Graphic.Measure measure) {
      dimension(measure);
    } else if (graphic instanceof Graphic.Stamp stamp) {
      insert(stamp);
    }
  }

  /** The start of an entity, up to its layer. */
  Tags start(String type, String handle, String owner) {
    Tags tags = space.entities().add(0, type).add(5, handle).add(330, owner).add(100, "AcDbEntity");
    return space.isPaper() ? tags.add(67, 1) : tags;
  }

  private Tags entity(String type, Style style) {
    return styled(start(type, file.handle(), space.handle()), style);
  }

  /** All that is on paper has one layer, which a program without layouts can then hide. */
  private Tags styled(Tags entity, Style style) {
    if (space.isPaper()) {
      file.layers().put(Style.RULE.layer(), Style.RULE, style, entity);
    } else if (style != Style.WALL) {
      file.layers().put(style.layer(), Layers.usual(style), style, entity);
    } else if (storey.isPresent()) {
      file.layers().put(storey.get() + "-WALLS", style, style, entity);
    } else {
      file.layers().put(Style.PARTITION.layer(), Style.PARTITION, style, entity);
    }
    return entity;
  }

  private Point place(Point onPaper) {
    return onPaper.times(unitsPerMm).plus(origin);
  }

  private void path(Graphic.Path path) {
    Style style = path.style();
    if (path.closed() && path.runs().get(0).size() > 2) {
      fill(path);
      hatch(path);
    }
    for (List<Point> run : path.runs()) {
      Tags tags = entity(run.size() == 2 ? "LINE" : "LWPOLYLINE", style);
      if (style.dash() != Style.Dash.CONTINUOUS) {
        tags.add(48, unitsPerMm / DASH_UNITS_PER_MM);
      }
      if (run.size() == 2) {
        tags.add(100, "AcDbLine").inSpace(10, place(run.get(0))).inSpace(11, place(run.get(1)));
      } else {
        polyline(run, path.closed(), tags);
      }
    }
  }

  private void polyline(List<Point> run, boolean closed, Tags tags) {
    // A ring's last side may end an arc, so its first point is repeated and then left out.
    List<Arcs.Vertex> all =
        Arcs.vertices(closed ? Stream.concat(run.stream(), Stream.of(run.get(0))).toList() : run);
    List<Arcs.Vertex> vertices = all.subList(0, all.size() - (closed ? 1 : 0));
    tags.add(100, "AcDbPolyline").add(90, vertices.size()).add(70, closed ? 1 : 0);
    for (Arcs.Vertex vertex : vertices) {
      tags.at(10, place(vertex.at()));
      if (vertex.bulge() != 0) {
        tags.add(42, vertex.bulge());
      }
    }
  }

  private void fill(Graphic.Path path) {
    Style style = path.style();
    if (style.fill().isPresent()
        && !HOLLOW.contains(style)
        && !(storey.isPresent() && FLOORS.contains(style))) {
      int rgb = style.fill().getAsInt();
      // Some programs take pure white for number 7, and print it black.
      Tags tags =
          rgb == 0
              ? entity("HATCH", style)
              : start("HATCH", file.handle(), space.handle())
                  .add(8, space.isPaper() ? Style.RULE.layer() : Layers.FILLS)
                  .add(62, rgb < 0xa00000 ? 8 : 254)
                  .add(420, Math.min(rgb, 0xfefefe));
      boundary(tags, "SOLID", path).fixed("75=0 76=1 98=0");
    }
  }

  private void hatch(Graphic.Path path) {
    Style style = path.style();
    for (Hatch hatch : style.hatches()) {
      Tags tags = start("HATCH", file.handle(), space.handle());
      tags.add(8, space.isPaper() ? Style.RULE.layer() : style.layer());
      if (space.isPaper()) {
        Layers.colour(style.colour(), tags);
      }
      tags.add(6, Style.Dash.CONTINUOUS).add(370, Math.round(100 * Hatch.WEIGHT_MM));
      if (hatch.dashMm() == 0) {
        // Every program knows this one: lines at 45 degrees, an eighth of an inch apart.
        boundary(tags, "ANSI31", path)
            .fixed("75=0 76=1")
            .add(52, hatch.degrees() - 45)
            .add(41, unitsPerMm * hatch.spacingMm() / 3.175);
      } else {
        boundary(tags, style.name(), path).fixed("75=0 76=2 52=0").add(41, unitsPerMm);
      }
      pattern(hatch, tags.fixed("77=0 78=1"));
      tags.add(98, 0);
    }
  }

  private Tags boundary(Tags tags, String pattern, Graphic.Path path) {
    tags.fixed("100=AcDbHatch 10=0 20=0 30=0 210=0 220=0 230=1")
        .add(2, pattern)
        .add(70, pattern.equals("SOLID") ? 1 : 0);
    tags.add(71, 0).add(91, path.runs().size());
    for (List<Point> ring : path.runs()) {
      tags.fixed("92=2 72=0 73=1").add(93, ring.size());
      ring.forEach(point -> tags.at(10, place(point)));
      tags.add(97, 0);
    }
    return tags;
  }

  private void pattern(Hatch hatch, Tags tags) {
    Point step =
        new Point((hatch.dashMm() + hatch.gapMm()) / 2, hatch.spacingMm())
            .turned(hatch.degrees())
            .times(unitsPerMm);
    tags.add(53, hatch.degrees())
        .add(43, origin.x())
        .add(44, origin.y())
        .add(45, step.x())
        .add(46, step.y());
    if (hatch.dashMm() == 0) {
      tags.add(79, 0);
    } else {
      tags.add(79, 2).add(49, hatch.dashMm() * unitsPerMm).add(49, -hatch.gapMm() * unitsPerMm);
    }
  }

  /** Never an MTEXT, whose codes a user's words could pose as. */
  private Tags text(Tags entity, Graphic.Word word) {
    return entity
        .add(100, "AcDbText")
        .inSpace(10, place(word.at()))
        .add(40, word.font().heightMm() * unitsPerMm)
        .words(1, word.text())
        .add(50, word.degrees())
        .add(41, WIDTH_FACTOR)
        .add(7, word.font().bold() ? SymbolTables.BOLD : SymbolTables.PLAIN);
  }

  private void dimension(Graphic.Measure measure) {
    Space block = file.anonymousBlock();
    measure.plain().forEach(new Drafter(file, block, unitsPerMm, origin, storey)::draw);
    Point way = measure.line().direction();
    entity("DIMENSION", Style.DIMENSION)
        .fixed("100=AcDbDimension 280=0")
        .add(2, block.name())
        .inSpace(10, place(measure.line().to()))
        .inSpace(11, place(measure.figure().centre()))
        // Rotated (0), with a block of its own (32) and its figure where we put it (128).
        .fixed("70=160 71=5")
        .add(42, measure.line().length() * unitsPerMm)
        .add(
            3,
            file.use(
                new DimensionStyle((int) Math.round(1000 * unitsPerMm), measure.millimetres())))
        .add(100, "AcDbAlignedDimension")
        .inSpace(13, place(measure.from()))
        .inSpace(14, place(measure.to()))
        .add(50, Math.toDegrees(Math.atan2(way.y(), way.x())))
        .add(100, "AcDbRotatedDimension");
  }

  private void insert(Graphic.Stamp stamp) {
    file.define(stamp.name(), block -> onPaper(file, block).define(stamp));
    String handle = file.handle();
    Style style = space.isPaper() ? Style.RULE : Style.SIGN;
    styled(start("INSERT", handle, space.handle()), style)
        .fixed("100=AcDbBlockReference 66=1")
        .add(2, stamp.name())
        .inSpace(10, place(stamp.at()))
        .add(41, unitsPerMm)
        .add(42, unitsPerMm)
        .add(43, unitsPerMm)
        .add(50, stamp.degrees());
    stamp
        .fields()
        .forEach(
            (tag, word) ->
                text(styled(start("ATTRIB", file.handle(), handle), word.style()), word)
                    .fixed("100=AcDbAttribute 280=0")
                    .add(2, tag)
                    .add(70, 0));
    start("SEQEND", file.handle(), handle).add(8, style.layer());
    if (!space.isPaper()) {
      stamp.fields().values().stream()
          .filter(word -> !word.text().isEmpty())
          .forEach(
              word ->
                  text(start("TEXT", file.handle(), space.handle()).add(8, Layers.SIGN_WORDS), word)
                      .add(100, "AcDbText"));
    }
  }

  private void define(Graphic.Stamp stamp) {
    stamp.body().forEach(this::draw);
    stamp
        .fields()
        .forEach(
            (tag, word) -> {
              Point at = word.at().minus(stamp.at()).turned(-stamp.degrees());
              text(
                      entity("ATTDEF", word.style()),
                      new Graphic.Word(word.style(), "", word.font(), at, 0, 0, false))
                  .fixed("100=AcDbAttributeDefinition 280=0")
                  .add(3, tag)
                  .add(2, tag)
                  .add(70, 0);
            });
  }
}
