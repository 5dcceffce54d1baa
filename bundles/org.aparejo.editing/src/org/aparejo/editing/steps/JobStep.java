package org.aparejo.editing.steps;

import java.util.Locale;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;

/**
 * The steps of a job. The fourth is the retrofit of an existing house, or the sizing of a new one.
 */
public enum JobStep {
  SITE(1),
  WALLS(2),
  VISIT(3),
  RETROFIT(4),
  SIZING(4),
  DOCUMENTS(5);

  static final Catalog CATALOG = new Catalog(JobStep.class);

  private final int number;

  JobStep(int number) {
    this.number = number;
  }

  public int number() {
    return number;
  }

  /** Its number and name. */
  public Text label() {
    return CATALOG.text(name().toLowerCase(Locale.ROOT), number);
  }

  StepState done(String whyKey) {
    return new StepState(this, true, 0, CATALOG.text(whyKey));
  }

  StepState pending(int left, String adviceKey, Object... arguments) {
    return new StepState(this, false, left, CATALOG.text(adviceKey, arguments));
  }
}
