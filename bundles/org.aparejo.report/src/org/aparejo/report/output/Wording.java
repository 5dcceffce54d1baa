package org.aparejo.report.output;

import java.util.OptionalDouble;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.Plaster;
import org.aparejo.core.works.Captions;
import org.aparejo.report.Texts;

/** Values of a house in words, for the tables of several documents. */
public final class Wording {
  private Wording() {}

  public static Text plaster(Plaster plaster) {
    return plaster.faces() == 0
        ? Texts.of("plaster.none")
        : Texts.of(
            plaster.structural() ? "plaster.structural" : "plaster.finish",
            Captions.faces(plaster.faces()),
            Captions.mm(Plaster.COAT_M));
  }

  /** A value, or words that say that it was not given. */
  public static Text given(OptionalDouble value, Unit unit) {
    return value.isPresent() ? unit.of(value.getAsDouble()) : Captions.NOT_GIVEN;
  }
}
