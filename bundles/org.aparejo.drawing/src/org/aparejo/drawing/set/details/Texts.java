package org.aparejo.drawing.set.details;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.core.report.Document;
import org.aparejo.drawing.paper.Panel;

/** The texts of this package. */
final class Texts {
  private static final Catalog CATALOG = new Catalog(Texts.class);

  private Texts() {}

  static Text of(String key, Object... arguments) {
    return CATALOG.text(key, arguments);
  }

  static List<Text> series(String prefix) {
    return CATALOG.series(prefix);
  }

  static Document.TableColumn words(String key) {
    return Document.TableColumn.words(of("column." + key));
  }

  static Document.TableColumn figures(String key) {
    return Document.TableColumn.figures(of("column." + key));
  }

  static List<Panel.Cell> row(Text... cells) {
    return Stream.of(cells).map(Panel.Cell::of).toList();
  }
}
