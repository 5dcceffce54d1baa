package org.aparejo.ui.session;

import org.aparejo.base.text.Language;
import org.aparejo.base.text.UnitSystem;
import org.aparejo.editing.fields.Units;

/** How a house's results are worded. */
public final class Languages {
  private Languages() {}

  /** The workbench's language, with the units of the house's fields. */
  public static Language of(HouseSession session) {
    return Language.ofSystem()
        .with(session.notation().units() == Units.SI ? UnitSystem.SI : UnitSystem.KGF_CM);
  }
}
