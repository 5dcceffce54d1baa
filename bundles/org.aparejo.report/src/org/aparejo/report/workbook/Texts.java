package org.aparejo.report.workbook;

import java.util.List;
import java.util.stream.IntStream;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;

/** The texts of this bundle. */
public final class Texts {
  private static final Catalog CATALOG = new Catalog(Texts.class);

  private Texts() {}

  public static Text of(String key, Object... arguments) {
    return CATALOG.text(key, arguments);
  }

  /** The heads of a sheet's columns, which one text holds between semicolons. */
  static List<Text> series(String key) {
    int count = of(key).in(Language.ENGLISH).split(";", -1).length;
    return IntStream.range(0, count)
        .<Text>mapToObj(i -> language -> of(key).in(language).split(";", -1)[i].strip())
        .toList();
  }
}
