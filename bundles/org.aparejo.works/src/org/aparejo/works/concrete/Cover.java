package org.aparejo.works.concrete;

import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Step;

/** The clear cover of bars up to No. 5 in concrete that is cast on site, by NSR-10 C.7.7.1. */
public enum Cover {
  /** Cast against the soil. */
  SOIL(0.075, "a"),
  /** Formed, and then buried or left in the weather. */
  WEATHER(0.040, "b"),
  /** Of a beam or column indoors. */
  FRAME(0.040, "c"),
  /** Of a slab or wall indoors. */
  SLAB(0.020, "c");

  private final double metres;
  private final String item;

  Cover(double metres, String item) {
    this.metres = metres;
    this.item = item;
  }

  public double metres() {
    return metres;
  }

  public Step step() {
    return Step.given(
        "r",
        Rebar.TEXTS.text("cover." + name()),
        Unit.MILLIMETRE.of(1000 * metres),
        Rebar.clause("C.7.7.1(" + item + ")"));
  }
}
