package org.aparejo.report.budget;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.core.report.Document;

/** The texts of the budget. */
public final class Texts {
  private static final Catalog CATALOG = new Catalog(Texts.class);

  private Texts() {}

  public static Text of(String key, Object... arguments) {
    return CATALOG.text(key, arguments);
  }

  /** The heads of a table, by their keys. A key that ends in # heads figures. */
  static List<Document.TableColumn> columns(String... keys) {
    return Stream.of(keys)
        .map(
            key ->
                new Document.TableColumn(of("column." + key.replace("#", "")), key.endsWith("#")))
        .toList();
  }
}
