package org.aparejo.report.cad;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Language;

/** A DXF file of release 2010 while it is drawn. Its model is in metres. */
final class CadFile {
  private final Language language;
  private final Layers layers = new Layers();
  private final Map<String, Space> spaces = new LinkedHashMap<>();
  private final Set<DimensionStyle> dimensionStyles =
      new LinkedHashSet<>(List.of(DimensionStyle.OF_PLANS));
  private int handles = 0x1f;
  private int anonymous;

  CadFile(Language language) {
    this.language = language;
  }

  /** A new one. */
  String handle() {
    return Integer.toHexString(++handles).toUpperCase(Locale.ROOT);
  }

  Language language() {
    return language;
  }

  Layers layers() {
    return layers;
  }

  Collection<Space> spaces() {
    return spaces.values();
  }

  Set<DimensionStyle> dimensionStyles() {
    return dimensionStyles;
  }

  Space space(String name) {
    return spaces.computeIfAbsent(name, any -> new Space(name, handle(), new Tags()));
  }

  /** For the lines and figure of one dimension. */
  Space anonymousBlock() {
    return space("*D" + ++anonymous);
  }

  /** Has a block drawn, unless there is one of that name. */
  void define(String name, Consumer<Space> draw) {
    if (!spaces.containsKey(name)) {
      draw.accept(space(name));
    }
  }

  /** Returns its name. */
  String use(DimensionStyle style) {
    dimensionStyles.add(style);
    return style.name();
  }

  /**
   * @param extent of the model
   * @param shown what the model opens on
   */
  byte[] bytes(Layouts layouts, Box extent, Box shown) {
    Tags body =
        new Tags()
            .section("CLASSES", classes())
            .section("TABLES", SymbolTables.of(this, layouts, shown))
            .section("BLOCKS", blocks())
            .section(
                "ENTITIES",
                new Tags().add(space(Space.MODEL).entities()).add(space(Space.PAPER).entities()))
            .section("OBJECTS", layouts.objects());
    // The header comes last, since it states the next free handle.
    return new Tags().section("HEADER", header(extent)).add(body).add(0, "EOF").bytes();
  }

  private Tags header(Box extent) {
    Tags tags =
        new Tags()
            .fixed(
                "9=$ACADVER 1=AC1024 9=$DWGCODEPAGE 3=ANSI_1252 9=$INSUNITS 70=6 9=$MEASUREMENT 70=1")
            .fixed(
                "9=$LUNITS 70=2 9=$LUPREC 70=3 9=$LTSCALE 40=1 9=$PSLTSCALE 70=0 9=$LWDISPLAY 290=1")
            .fixed("9=$TILEMODE 70=1 9=$TEXTSIZE 40=0.1 9=$EXTMIN")
            .inSpace(10, new Point(extent.minX(), extent.minY()))
            .add(9, "$EXTMAX")
            .inSpace(10, new Point(extent.maxX(), extent.maxY()))
            .add(9, "$DIMSTYLE")
            .add(2, DimensionStyle.OF_PLANS.name());
    for (DimensionStyle.Variable variable : DimensionStyle.OF_PLANS.variables(language)) {
      tags.add(9, "$" + variable.name())
          .add(variable.value() instanceof Double ? 40 : 70, variable.value());
    }
    return tags.add(9, "$HANDSEED").add(5, handle());
  }

  private static Tags classes() {
    Tags tags = new Tags();
    for (String names :
        List.of(
            "1=ACDBDICTIONARYWDFLT 2=AcDbDictionaryWithDefault",
            "1=ACDBPLACEHOLDER 2=AcDbPlaceHolder",
            "1=LAYOUT 2=AcDbLayout")) {
      tags.add(0, "CLASS").fixed(names).add(3, "ObjectDBX Classes").fixed("90=0 91=0 280=0 281=0");
    }
    return tags;
  }

  private Tags blocks() {
    Tags tags = new Tags();
    for (Space space : spaces.values()) {
      Tags entity =
          new Tags()
              .add(330, space.handle())
              .fixed(space.isPaper() ? "100=AcDbEntity 67=1 8=0" : "100=AcDbEntity 8=0");
      // Anonymous (1), a space (0), or with attributes (2).
      int flags = space.name().startsWith("*D") ? 1 : space.name().startsWith("*") ? 0 : 2;
      tags.add(0, "BLOCK")
          .add(5, handle())
          .add(entity)
          .add(100, "AcDbBlockBegin")
          .add(2, space.name());
      tags.add(70, flags).fixed("10=0 20=0 30=0").add(3, space.name()).add(1, "");
      if (space.holdsItsEntities()) {
        tags.add(space.entities());
      }
      tags.add(0, "ENDBLK").add(5, handle()).add(entity).add(100, "AcDbBlockEnd");
    }
    return tags;
  }
}
