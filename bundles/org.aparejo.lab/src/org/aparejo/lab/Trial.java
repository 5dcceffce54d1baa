package org.aparejo.lab;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;

/** A test on a series of specimens, with the columns that it can be worked out from. */
public enum Trial {
  UNITS(0.20, "STRESS", "FORCE AREA", "FORCE LENGTH THICKNESS"),
  MORTAR(0, "STRESS", "FORCE AREA", "FORCE DIAMETER", "FORCE LENGTH THICKNESS", "FORCE LENGTH"),
  PRISMS(0.15, "STRESS", "FORCE AREA THICKNESS HEIGHT", "FORCE LENGTH THICKNESS HEIGHT"),
  CYLINDERS(0, "STRESS", "FORCE AREA", "FORCE DIAMETER"),
  DIAGONAL(
      0.20, "STRESS", "FORCE AREA", "FORCE DIAGONAL THICKNESS", "FORCE LENGTH HEIGHT THICKNESS"),
  ABSORPTION(0, "DRY WET"),
  MODULUS(0, "MODULUS");

  /** Whose rules a series is worked by. */
  public enum Standard {
    /** NSR-10, NTC 3495 and ASTM E519. */
    NSR,
    /** The Mexico City code and its NMX standards. */
    NTC
  }

  private final double leastVariation;
  private final List<String> choices;

  /** The first choice is the last resort: a stress that someone else has worked out. */
  Trial(double leastVariation, String... choices) {
    this.leastVariation = leastVariation;
    this.choices = Stream.concat(Stream.of(choices).skip(1), Stream.of(choices[0])).toList();
  }

  public Text label() {
    return Texts.of("trial." + name());
  }

  /** The least coefficient of variation of a Mexican design value; zero where there is none. */
  double leastVariation() {
    return leastVariation;
  }

  List<List<Measure>> choices() {
    return choices.stream()
        .map(names -> Stream.of(names.split(" ")).map(Measure::valueOf).toList())
        .toList();
  }
}
