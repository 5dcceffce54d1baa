package org.aparejo.drawing.paper;

import java.util.List;
import org.aparejo.base.text.Text;

/**
 * Panels that belong together. The layout keeps a chapter on one sheet if it fits, and lets short
 * ones of a series share a sheet.
 *
 * @param series starts the numbers of its sheets: E for what exists, and R for the retrofit
 * @param title for the title block and the index
 * @param numbered whether its drawings are found by number, and so must stand in rows or columns
 */
public record Chapter(String series, Text title, List<Panel> panels, boolean numbered) {
  public static final String EXISTING = "E";
  public static final String RETROFIT = "R";

  public Chapter(String series, Text title, List<Panel> panels) {
    this(series, title, panels, false);
  }
}
