package org.aparejo.checks.nsr10.d10;

import org.aparejo.checks.nsr10.common.Clauses;
import org.aparejo.checks.nsr10.common.Texts;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;

/** The strength reduction factors of D.10.7.2. */
final class Phi {
  /** With or without flexure. */
  static final double COMPRESSION = 0.65;

  static final double TENSION = 0.85;
  static final double SHEAR = 0.5;

  private Phi() {}

  static Step times(double phi, Step nominal) {
    return new Step(
        "φ" + nominal.symbol(),
        Texts.of("step.reduced"),
        Formula.of("{φ}·{" + nominal.symbol() + "}", phi, nominal.value()),
        nominal.result().unit().of(phi * nominal.value()),
        Clauses.of("D.10.7.2"));
  }
}
