package org.aparejo.ui.ide.editor;

import java.util.Locale;
import org.aparejo.ui.ide.Texts;

/** The pages of the house editor, in the order of their tabs. */
public enum HousePage {
  PLAN,
  ELEVATION,
  SPACE,
  SITE,
  MATERIALS,
  CHECKLIST,
  SCHEMES,
  COMPARE,
  ANALYSIS,
  TITLE;

  public String label() {
    return Texts.of("page." + name().toLowerCase(Locale.ROOT));
  }
}
