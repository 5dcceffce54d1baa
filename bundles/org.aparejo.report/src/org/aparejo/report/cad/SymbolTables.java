package org.aparejo.report.cad;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aparejo.base.geometry.Box;
import org.aparejo.drawing.paper.Style;

/** Writes the section of tables: line types, layers, styles and the records of blocks. */
final class SymbolTables {
  static final String PLAIN = "Standard";
  static final String BOLD = "Bold";

  private final CadFile file;
  private final Tags tags = new Tags();

  /** Of the table that is being written. */
  private String table = "";

  private SymbolTables(CadFile file) {
    this.file = file;
  }

  /**
   * @param shown what the model opens on
   */
  static Tags of(CadFile file, Layouts layouts, Box shown) {
    SymbolTables tables = new SymbolTables(file);
    tables.open("VPORT", 1);
    tables
        .entry("VPORT", "Viewport", "*Active")
        .fixed("10=0 20=0 11=1 21=1")
        .at(12, shown.centre())
        .fixed("13=0 23=0 14=0.05 24=0.05 15=1 25=1 16=0 26=0 36=1 17=0 27=0 37=0")
        .add(40, Math.max(1, Math.max(shown.height(), shown.width() / 1.5)))
        .fixed(
            "41=1.5 42=50 43=0 44=0 50=0 51=0 71=0 72=1000 73=1 74=3 75=0 76=0 77=0 78=0 0=ENDTAB");
    tables.lineTypes();
    tables.layers(layouts.plotStyle());
    String lettering = tables.textStyles();
    tables.open("VIEW", 0).add(0, "ENDTAB");
    tables.open("UCS", 0).add(0, "ENDTAB");
    tables.open("APPID", 1);
    tables.entry("APPID", "RegApp", "ACAD").add(0, "ENDTAB");
    tables.dimensionStyles(lettering);
    tables.blockRecords(layouts);
    return tables.tags;
  }

  private void lineTypes() {
    open("LTYPE", 2 + Style.Dash.values().length);
    for (String name : List.of("ByBlock", "ByLayer")) {
      entry("LTYPE", "Linetype", name).fixed("3= 72=65 73=0 40=0");
    }
    for (Style.Dash dash : Style.Dash.values()) {
      List<Double> lengths =
          dash.lengthsMm().stream().map(mm -> mm * Drafter.DASH_UNITS_PER_MM).toList();
      entry("LTYPE", "Linetype", dash.name()).fixed("3= 72=65").add(73, lengths.size());
      tags.add(40, lengths.stream().mapToDouble(Double::doubleValue).sum());
      for (int i = 0; i < lengths.size(); i++) {
        tags.add(49, (i % 2 == 0 ? 1 : -1) * lengths.get(i)).add(74, 0);
      }
    }
    tags.add(0, "ENDTAB");
  }

  private void layers(String plotStyle) {
    open("LAYER", file.layers().names().size());
    for (String layer : file.layers().names()) {
      file.layers().describe(layer, entry("LAYER", 5, file.handle(), "Layer", layer));
      tags.add(390, plotStyle);
    }
    tags.add(0, "ENDTAB");
  }

  /** Returns the handle of the plain one. */
  private String textStyles() {
    open("STYLE", 2);
    String plain = file.handle();
    for (boolean bold : List.of(false, true)) {
      entry("STYLE", 5, bold ? file.handle() : plain, "TextStyle", bold ? BOLD : PLAIN)
          .fixed("70=0 40=0")
          .add(41, Drafter.WIDTH_FACTOR)
          .fixed("50=0 71=0 42=0.1")
          .add(3, bold ? "arialbd.ttf" : "arial.ttf")
          .add(4, "");
    }
    tags.add(0, "ENDTAB");
    return plain;
  }

  private void dimensionStyles(String lettering) {
    Map<String, DimensionStyle> styles =
        new LinkedHashMap<>(Map.of("Standard", DimensionStyle.OF_PLANS));
    file.dimensionStyles().forEach(style -> styles.put(style.name(), style));
    open("DIMSTYLE", styles.size()).add(100, "AcDbDimStyleTable");
    styles.forEach(
        (name, style) -> {
          entry("DIMSTYLE", 105, file.handle(), "DimStyle", name).add(70, 0);
          style
              .variables(file.language())
              .forEach(variable -> tags.add(variable.code(), variable.value()));
          tags.add(340, lettering);
        });
    tags.add(0, "ENDTAB");
  }

  private void blockRecords(Layouts layouts) {
    open("BLOCK_RECORD", file.spaces().size());
    for (Space space : file.spaces()) {
      entry("BLOCK_RECORD", 5, space.handle(), "Block", space.name())
          .add(340, layouts.handleOf(space))
          .fixed("70=0 280=1 281=0");
    }
    tags.add(0, "ENDTAB");
  }

  private Tags open(String name, int count) {
    table = file.handle();
    return tags.add(0, "TABLE")
        .add(2, name)
        .add(5, table)
        .fixed("330=0 100=AcDbSymbolTable")
        .add(70, count);
  }

  private Tags entry(String type, String kind, String name) {
    return entry(type, 5, file.handle(), kind, name).add(70, 0);
  }

  private Tags entry(String type, int handleCode, String handle, String kind, String name) {
    return tags.add(0, type)
        .add(handleCode, handle)
        .add(330, table)
        .add(100, "AcDbSymbolTableRecord")
        .add(100, "AcDb" + kind + "TableRecord")
        .add(2, name);
  }
}
