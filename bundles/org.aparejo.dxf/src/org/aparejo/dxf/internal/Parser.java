package org.aparejo.dxf.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.BadInputException;

/** Reads a file's sections in one pass, keeping only what is drawn. */
public final class Parser {
  private static final int POLYLINE_CLOSED = 1;
  private static final int POLYLINE_IN_SPACE = 8;
  private static final int POLYLINE_MESH = 16 | 64;
  private static final int SPLINE_FRAME_VERTEX = 16;
  private static final int LAYER_FROZEN = 1;

  public final Names layers = new Names();
  public final Names types = new Names();
  public final List<String> words = new ArrayList<>();

  /** Of the layers that are off or frozen, in upper case, as CAD programs compare them. */
  public final Set<String> hidden = new HashSet<>();

  private final Set<String> frozen = new HashSet<>();
  private final Budget budget = new Budget();
  private final Encodings encodings = new Encodings();
  private final Map<String, Block> blocks = new HashMap<>();
  private final Block model = new Block("", new Point(0, 0));
  private final Tags tags;
  private final Entity entity;
  private int units;

  /** Reads all of it. */
  public Parser(InputStream in) throws IOException, BadInputException {
    tags = Tags.of(in);
    entity = new Entity(tags, encodings);
    layers.numberOf("0");
    types.numberOf("");
    boolean drawn = false;
    while (tags.next() != Tags.END && !isAt("EOF")) {
      if (isAt("SECTION")) {
        tags.next();
        drawn |= tags.word().equals("ENTITIES");
        section(tags.word());
      }
    }
    if (tags.code() == Tags.END && !drawn) {
      throw tags.fault("cut");
    }
    new Expansion(blocks, this::isFrozen, types.numberOf("INSERT"), budget).flatten(model);
  }

  /** The model space, with its blocks expanded. */
  public Marks marks() {
    return model.marks;
  }

  /** The header's {@code $INSUNITS}; 0 if it has none. */
  public int units() {
    return units;
  }

  private boolean isAt(String word) {
    return tags.code() == 0 && tags.word().equals(word);
  }

  private boolean isFrozen(int layer) {
    return frozen.contains(layers.all().get(layer).toUpperCase(Locale.ROOT));
  }

  private void section(String name) throws IOException, BadInputException {
    String variable = "";
    boolean drawn = Set.of("TABLES", "BLOCKS", "ENTITIES").contains(name);
    while (tags.next() != 0 || !drawn && !isAt("ENDSEC")) {
      if (tags.code() == Tags.END) {
        throw tags.fault("cut");
      } else if (tags.code() == 9) {
        variable = tags.word();
      } else if (name.equals("HEADER")) {
        header(variable);
      }
    }
    for (Block into = model; !isAt("ENDSEC"); ) {
      entity.read();
      into = take(name, into);
    }
  }

  private void header(String variable) throws BadInputException {
    if (variable.equals("$INSUNITS") && tags.code() == 70) {
      units = (int) tags.number();
    } else if (variable.equals("$DWGCODEPAGE") && tags.code() == 3) {
      encodings.useCodePage(tags.word());
    }
  }

  /** Returns the block that the next entity goes into. */
  private Block take(String section, Block into) throws IOException, BadInputException {
    if (section.equals("TABLES")) {
      layer();
    } else if (entity.type.equals("BLOCK")) {
      budget.spendObject();
      Block block = new Block(entity.name, entity.point(10));
      blocks.put(entity.name.toUpperCase(Locale.ROOT), block);
      return block;
    } else if (entity.type.equals("ENDBLK")) {
      return model;
    } else if (into != model || section.equals("ENTITIES") && entity.get(67, 0) != 1) {
      draw(into);
    }
    return into;
  }

  private void layer() throws BadInputException {
    if (entity.type.equals("LAYER") && (entity.hasFlag(LAYER_FROZEN) || entity.get(62, 0) < 0)) {
      budget.spendObject();
      hidden.add(entity.name.toUpperCase(Locale.ROOT));
      frozen.addAll(
          entity.hasFlag(LAYER_FROZEN) ? Set.of(entity.name.toUpperCase(Locale.ROOT)) : Set.of());
    }
  }

  private void draw(Block into) throws IOException, BadInputException {
    switch (entity.type) {
      case "INSERT" -> {
        budget.spendObject();
        into.references.add(Block.reference(entity, layers.numberOf(entity.layer)));
      }
      case "POLYLINE" -> polyline(into);
      case "ATTRIB", "VERTEX", "SEQEND" -> {
        // These belong to the entity before them.
      }
      default -> {
        if (into == model || !entity.type.equals("ATTDEF")) {
          simple(into);
        }
      }
    }
  }

  private void simple(Block into) throws BadInputException {
    Pen pen = pen(into, Set.of("LINE", "MLINE", "MTEXT").contains(entity.type));
    switch (entity.type) {
      case "LINE" -> pen.line(entity);
      case "LWPOLYLINE" -> pen.lightPolyline(entity);
      case "ARC" ->
          pen.arc(entity.point(10), entity.get(40, 0), entity.get(50, 0), entity.get(51, 360));
      case "CIRCLE" -> pen.arc(entity.point(10), entity.get(40, 0), 0, 360);
      case "MLINE" -> pen.multiline(entity);
      case "TEXT", "MTEXT" -> pen.text(entity, words);
      default -> pen.finish(Marks.SKIPPED);
    }
    pen.finish(Marks.EMPTY);
  }

  private void polyline(Block into) throws IOException, BadInputException {
    Pen pen = pen(into, entity.hasFlag(POLYLINE_IN_SPACE));
    boolean mesh = entity.hasFlag(POLYLINE_MESH);
    boolean closed = entity.hasFlag(POLYLINE_CLOSED);
    double width = Math.min(entity.get(40, 0), entity.get(41, 0));
    while (isAt("VERTEX")) {
      entity.read();
      if (!mesh && !entity.hasFlag(SPLINE_FRAME_VERTEX)) {
        pen.corner(
            entity.point(10),
            entity.get(42, 0),
            Math.min(entity.get(40, width), entity.get(41, width)));
      }
    }
    pen.close(closed);
    pen.finish(mesh ? Marks.SKIPPED : Marks.EMPTY);
  }

  private Pen pen(Block into, boolean inWorld) throws BadInputException {
    Marks.Label label =
        new Marks.Label(
            layers.numberOf(entity.layer),
            types.numberOf(entity.type),
            entity.get(60, 0) == 1 ? Marks.INVISIBLE : 0,
            0);
    return new Pen(into.marks, label, inWorld ? Frame.WORLD : entity.frame(), budget);
  }
}
