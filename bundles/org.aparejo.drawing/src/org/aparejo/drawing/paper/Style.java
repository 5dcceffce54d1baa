package org.aparejo.drawing.paper;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.aparejo.drawing.Pen;

/**
 * How something prints. What a colour tells, a hatch, a tone or a dash tells too, for a copy in
 * black and white. Colours are 0xRRGGBB.
 */
public enum Style {
  // The first style of a layer gives the layer its colour, weight and line type.
  WALL("WALLS", 0x000000, 0.35, Dash.CONTINUOUS, 0x8c8c8c),
  PARTITION("MASONRY", 0x000000, 0.18, Dash.CONTINUOUS, 0xe2e2e2),
  UNCOUNTED("MASONRY", 0x000000, 0.25, Dash.CONTINUOUS, 0xffffff),
  COLUMN("COLUMNS", 0x000000, 0.35, Dash.CONTINUOUS, 0x303030),
  OPENING("OPENINGS", 0x2f5578, 0.18, Dash.CONTINUOUS, 0xffffff),
  BEAM("BEAMS", 0x555555, 0.18, Dash.HIDDEN),
  SLAB("SLABS", 0x555555, 0.18, Dash.CONTINUOUS, 0xf3f4f6),
  VOID("SLABS", 0x555555, 0.18, Dash.HIDDEN, 0xffffff),
  LIGHT_ROOF("ROOF", 0x555555, 0.18, Dash.DASHED, 0xfdfbee),
  PARAPET("ROOF", 0x000000, 0.25, Dash.DOTTED),
  STAIR("STAIRS", 0x333333, 0.18, Dash.CONTINUOUS),
  OUTLINE("OUTLINES", 0x000000, 0.18, Dash.CONTINUOUS),
  BEYOND("OUTLINES", 0x707070, 0.13, Dash.CONTINUOUS),
  BELOW("OUTLINES", 0xb0b0b0, 0.13, Dash.CONTINUOUS, 0xd9d9d9),
  LOT("LOT", 0x1c5a30, 0.35, Dash.PHANTOM),
  SOIL("SOIL", 0x6b5330, 0.25, Dash.CONTINUOUS, 0xf7f2e8, new Hatch(45, 1.8, 2.4, 1.6)),
  DEMOLITION("DEMOLITION", 0xb3202a, 0.35, Dash.HIDDEN, -1, new Hatch(135, 1.2, 0.7, 0.5)),
  NEW_MASONRY("NEW-MASONRY", 0xb04a00, 0.35, Dash.CONTINUOUS, 0xfde3cd, Hatch.lines(45, 0.9)),
  NEW_PLASTER(
      "NEW-PLASTER", 0x8a6800, 0.25, Dash.CONTINUOUS, 0xfdf0b8, new Hatch(120, 0.55, 0.35, 0.65)),
  NEW_MESH(
      "NEW-MESH",
      0x006470,
      0.25,
      Dash.CONTINUOUS,
      0xd5f1f5,
      Hatch.lines(45, 1.3),
      Hatch.lines(135, 1.3)),
  NEW_CONCRETE(
      "NEW-CONCRETE", 0x6a2c00, 0.5, Dash.CONTINUOUS, 0xe0c0a2, new Hatch(60, 1, 0.35, 1.1)),
  NEW_BEAM("NEW-BEAMS", 0xb04a00, 0.5, Dash.DASHED),
  NEW_FOOTING("NEW-FOOTINGS", 0x5b3a8c, 0.5, Dash.CONTINUOUS, 0xece5f5, Hatch.lines(135, 2)),
  STEEL("STEEL", 0x000000, 0.5, Dash.CONTINUOUS, 0x000000),
  AXIS("AXES", 0x808080, 0.13, Dash.CENTER),
  DIMENSION("DIMENSIONS", 0x222222, 0.13, Dash.CONTINUOUS),
  TICK("DIMENSIONS", 0x222222, 0.35, Dash.CONTINUOUS),
  TEXT("TEXT", 0x000000, 0.18, Dash.CONTINUOUS),
  MARK("MARKS", 0x1f4e8c, 0.18, Dash.CONTINUOUS, 0xffffff),
  CALLOUT("MARKS", 0xa01820, 0.18, Dash.CONTINUOUS, 0xffffff),
  SIGN("SIGNS", 0x000000, 0.25, Dash.CONTINUOUS, 0xffffff),
  SOLID("SIGNS", 0x000000, 0.25, Dash.CONTINUOUS, 0x000000),
  RULE("SHEET", 0x000000, 0.25, Dash.CONTINUOUS),
  FINE_RULE("SHEET", 0x909090, 0.13, Dash.CONTINUOUS),
  HEAD("SHEET", 0x000000, 0.25, Dash.CONTINUOUS, 0xe8edf4),
  FRAME("SHEET", 0x000000, 0.7, Dash.CONTINUOUS);

  /** A line type, by the name that it has in CAD. */
  public enum Dash {
    CONTINUOUS(),
    DASHED(3.0, 1.2),
    HIDDEN(1.4, 0.8),
    DOTTED(0.4, 0.6),
    CENTER(8.0, 1.0, 1.0, 1.0),
    PHANTOM(7.0, 1.0, 1.0, 1.0, 1.0, 1.0);

    private final List<Double> lengthsMm;

    Dash(Double... lengthsMm) {
      this.lengthsMm = List.of(lengthsMm);
    }

    /** Of strokes and gaps in turn. */
    public List<Double> lengthsMm() {
      return lengthsMm;
    }
  }

  private static final Map<Pen, Style> PENS =
      Map.ofEntries(
          Map.entry(Pen.WALL, WALL),
          Map.entry(Pen.PARTITION, PARTITION),
          Map.entry(Pen.UNCOUNTED, UNCOUNTED),
          Map.entry(Pen.COLUMN, COLUMN),
          Map.entry(Pen.OPENING, OPENING),
          Map.entry(Pen.BEAM, BEAM),
          Map.entry(Pen.SLAB, SLAB),
          Map.entry(Pen.VOID, VOID),
          Map.entry(Pen.LIGHT_ROOF, LIGHT_ROOF),
          Map.entry(Pen.PARAPET, PARAPET),
          Map.entry(Pen.STAIR, STAIR),
          Map.entry(Pen.BEYOND, BEYOND),
          Map.entry(Pen.STOREY_BELOW, BELOW),
          Map.entry(Pen.LOT, LOT),
          Map.entry(Pen.GROUND, SOIL),
          Map.entry(Pen.DEMOLITION, DEMOLITION),
          Map.entry(Pen.NEW_WORK, NEW_MASONRY),
          Map.entry(Pen.NEW_PLASTER, NEW_PLASTER),
          Map.entry(Pen.NEW_MESH, NEW_MESH),
          Map.entry(Pen.NEW_CONCRETE, NEW_CONCRETE),
          Map.entry(Pen.NEW_BEAM, NEW_BEAM),
          Map.entry(Pen.NEW_FOOTING, NEW_FOOTING),
          Map.entry(Pen.STEEL, STEEL),
          Map.entry(Pen.AXIS, AXIS),
          Map.entry(Pen.DIMENSION, DIMENSION),
          Map.entry(Pen.TAG, MARK),
          Map.entry(Pen.CALLOUT, CALLOUT),
          Map.entry(Pen.NOTE, SOLID));

  private final String layer;
  private final int colour;
  private final double weightMm;
  private final Dash dash;
  private final int fill;
  private final List<Hatch> hatches;

  Style(String layer, int colour, double weightMm, Dash dash) {
    this(layer, colour, weightMm, dash, -1);
  }

  /** A negative fill is none. */
  Style(String layer, int colour, double weightMm, Dash dash, int fill, Hatch... hatches) {
    this.layer = layer;
    this.colour = colour;
    this.weightMm = weightMm;
    this.dash = dash;
    this.fill = fill;
    this.hatches = List.of(hatches);
  }

  static Style of(Pen pen) {
    return PENS.getOrDefault(pen, OUTLINE);
  }

  /** Words are never as pale as the lines that they name. */
  static Style ofWords(Pen pen) {
    return switch (pen) {
      case TAG -> MARK;
      case CALLOUT,
          DEMOLITION,
          NEW_WORK,
          NEW_PLASTER,
          NEW_MESH,
          NEW_CONCRETE,
          NEW_BEAM,
          NEW_FOOTING ->
          CALLOUT;
      case DIMENSION -> DIMENSION;
      default -> TEXT;
    };
  }

  public String layer() {
    return layer;
  }

  public int colour() {
    return colour;
  }

  public double weightMm() {
    return weightMm;
  }

  public Dash dash() {
    return dash;
  }

  public OptionalInt fill() {
    return fill < 0 ? OptionalInt.empty() : OptionalInt.of(fill);
  }

  public List<Hatch> hatches() {
    return hatches;
  }
}
