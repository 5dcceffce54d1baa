package org.aparejo.drawing.set;

import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.works.Practice;
import org.aparejo.hazard.Municipality;

/** What the memoir and the sheets say alike of the data that a design starts from. */
public final class Givens {
  private Givens() {}

  /** Its name and department, and then its DANE code. An unknown code stands alone. */
  public static Text municipality(String code) {
    return Text.verbatim(
        Municipality.withCode(code)
            .map(town -> name(town) + " (" + town.code() + ")")
            .orElse(code));
  }

  private static String name(Municipality town) {
    return town.name().equals(town.department())
        ? town.name()
        : town.name() + ", " + town.department();
  }

  /** The usual bearing of the soil is not taken once a pit gives one. */
  public static boolean takes(Plan plan, Practice practice) {
    return plan.foundation().allowableKpa().isEmpty()
        || !practice.parameter().plugin().equals("org.aparejo.works")
        || !practice.parameter().key().equals("soilBearing");
  }
}
