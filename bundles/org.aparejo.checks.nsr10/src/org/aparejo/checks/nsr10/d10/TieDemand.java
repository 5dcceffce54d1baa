package org.aparejo.checks.nsr10.d10;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.checks.nsr10.common.Trial;
import org.aparejo.checks.nsr10.ties.Panel;
import org.aparejo.checks.nsr10.ties.Tie;
import org.aparejo.checks.nsr10.ties.TieColumn;
import org.aparejo.core.finding.Step;

/**
 * What one rule asks of one tie element.
 *
 * @param trial of the element as it is, or of another section in its place
 */
record TieDemand(Tie tie, Function<Tie, Trial> trial) {
  static List<TieDemand> ofColumnShear(LoadedPier pier) throws MissingDataException {
    List<TieColumn> columns = pier.wall().columns();
    List<TieDemand> demands = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      double at = columns.get(i).positionM();
      double panelM =
          Math.max(
              at - columns.get(Math.max(0, i - 1)).positionM(),
              columns.get(Math.min(columns.size() - 1, i + 1)).positionM() - at);
      demands.add(
          inShear(
              pier,
              columns.get(i).tie(),
              "place.column",
              pier.wall()
                  .shareOfShear(
                      "Vuc",
                      "{Vu}·{lc}/(2·{lw})",
                      pier.shearKn(),
                      1000 * panelM,
                      0.5,
                      "D.10.7-21")));
    }
    return demands;
  }

  static List<TieDemand> ofBeamShear(LoadedPier pier, List<Tie> beams) throws MissingDataException {
    Step shear =
        pier.wall()
            .shareOfShear(
                "Vuc",
                "{Vu}·{hp}/(2·{lw})",
                pier.shearKn(),
                pier.wall().heightMm(),
                0.5,
                "D.10.7-22");
    List<TieDemand> demands = new ArrayList<>();
    for (Tie beam : beams) {
      demands.add(inShear(pier, beam, "place.beam", shear));
    }
    return demands;
  }

  /** Each beam of the pier takes the tension of its longest panel. */
  static List<TieDemand> ofBeamTension(LoadedPier pier, List<Tie> beams)
      throws MissingDataException {
    double panelM =
        Panel.between(pier.wall().columns()).stream()
            .mapToDouble(Panel::lengthM)
            .max()
            .orElseThrow();
    Step tension =
        pier.wall()
            .shareOfShear("Put", "{Vu}·{lc}/{lw}", pier.shearKn(), 1000 * panelM, 1, "D.10.7-24");
    List<TieDemand> demands = new ArrayList<>();
    for (Tie beam : beams) {
      demands.add(
          new TieDemand(
              beam.requireBars(),
              tie -> {
                Step nominal = TieStrength.tension(tie.section());
                return Trial.atLeast(
                    pier.place(tie, "place.beam"),
                    List.of(tie.element()),
                    Phi.times(Phi.TENSION, nominal),
                    tension,
                    nominal);
              }));
    }
    return demands;
  }

  private static TieDemand inShear(LoadedPier pier, Tie given, String placeKey, Step shear)
      throws MissingDataException {
    return new TieDemand(
        given.requireStirrups(),
        tie -> {
          Step nominal = TieStrength.shear(tie);
          return Trial.atLeast(
              pier.place(tie, placeKey),
              List.of(tie.element()),
              Phi.times(Phi.SHEAR, nominal),
              shear,
              nominal);
        });
  }
}
