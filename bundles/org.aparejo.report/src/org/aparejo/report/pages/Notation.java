package org.aparejo.report.pages;

import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;

/** A symbol, which pages set with its subscripts where it is a whole cell of a table. */
public record Notation(String symbol) implements Text {
  @Override
  public String in(Language language) {
    return symbol;
  }
}
