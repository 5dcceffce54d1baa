package org.aparejo.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.analysis.internal.Texts;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.PlanMasonry;

/**
 * The compressive strength f'm of a masonry, typed or from its units and mortar by NSR-10 D.3.7.
 *
 * @param basis the steps that lead to it
 */
public record MasonryStrength(Step strength, List<Step> basis) {
  private static final double GREATEST_MODULUS_MPA = 20_000;

  /** The element is the wall or masonry that a request for missing data should name. */
  public static MasonryStrength of(PlanMasonry masonry, String element)
      throws MissingDataException {
    if (masonry.strengthMpa().isPresent()) {
      return new MasonryStrength(
          Step.given(
              "f'm",
              Texts.of("step.fm", masonry.id()),
              Unit.MEGAPASCAL.of(masonry.strengthMpa().getAsDouble()),
              Texts.of(masonry.tested() ? "source.tested" : "source.typed")),
          List.of());
    }
    if (masonry.unitHeightM().isEmpty() || masonry.mortar().isEmpty()) {
      throw missing("missing.strength", masonry, element);
    }
    boolean concrete = isConcrete(masonry, "missing.strength", element);
    double heightMm = 1000 * masonry.unitHeightM().getAsDouble();
    double unitMpa = masonry.unitStrengthMpa();
    double mortarMpa = mortarMpa(masonry.mortar().get());
    double kp = concrete ? 1.4 : 0.8;
    double rm =
        Math.min(
            (2 * heightMm * unitMpa + 50 * kp * mortarMpa) / (75 + 3 * heightMm), 0.8 * unitMpa);
    List<Step> basis =
        List.of(
            new Step(
                "Rm",
                Texts.of("step.Rm"),
                Formula.of(
                    "min((2·{h}·{f'cu} + 50·{kp}·{f'cp})/(75 + 3·{h}); 0.8·{f'cu})",
                    heightMm,
                    unitMpa,
                    kp,
                    mortarMpa,
                    heightMm,
                    unitMpa),
                Unit.MEGAPASCAL.of(rm),
                Text.verbatim("NSR-10 D.3.7-1")));
    if (masonry.groutStrengthMpa().isEmpty()) {
      return new MasonryStrength(
          strength(masonry, Formula.of("0.75·{Rm}", rm), 0.75 * rm, "D.3.7-2"), basis);
    }
    double net =
        masonry
            .solidFraction()
            .orElseThrow(() -> missing("missing.solidFraction", masonry, element));
    double kr = concrete ? 0.9 : 0.75;
    double groutMpa = masonry.groutStrengthMpa().getAsDouble();
    Formula formula =
        Formula.of(
            "min(0.75·({r}·{Rm} + 0.9·{kr}·(1 − {r})·{f'cr}); 0.94·{Rm})",
            net,
            rm,
            kr,
            net,
            groutMpa,
            rm);
    return new MasonryStrength(
        strength(
            masonry,
            formula,
            Math.min(0.75 * (net * rm + 0.9 * kr * (1 - net) * groutMpa), 0.94 * rm),
            "D.3.7-3"),
        basis);
  }

  /** Em, typed or by D.5.2.1.2. */
  public static Step modulus(PlanMasonry masonry, String element) throws MissingDataException {
    Text meaning = Texts.of("step.Em", masonry.id());
    if (masonry.modulusMpa().isPresent()) {
      return Step.given(
          "Em",
          meaning,
          Unit.MEGAPASCAL.of(masonry.modulusMpa().getAsDouble()),
          Texts.of("source.typed"));
    }
    double strengthMpa = of(masonry, element).mpa();
    int factor = isConcrete(masonry, "missing.modulus", element) ? 900 : 750;
    return new Step(
        "Em",
        meaning,
        Formula.of("min(" + factor + "·{f'm}; 20000)", strengthMpa),
        Unit.MEGAPASCAL.of(Math.min(factor * strengthMpa, GREATEST_MODULUS_MPA)),
        Text.verbatim("NSR-10 D.5.2.1.2"));
  }

  /** f'cp, by Table D.3.4-1. */
  public static double mortarMpa(PlanMasonry.Mortar mortar) {
    return switch (mortar) {
      case H -> 22.5;
      case M -> 17.5;
      case S -> 12.5;
      case N -> 7.5;
    };
  }

  public double mpa() {
    return strength.value();
  }

  public List<Step> steps() {
    return Stream.concat(basis.stream(), Stream.of(strength)).toList();
  }

  private static Step strength(PlanMasonry masonry, Formula formula, double mpa, String equation) {
    return new Step(
        "f'm",
        Texts.of("step.fm", masonry.id()),
        formula,
        Unit.MEGAPASCAL.of(mpa),
        Text.verbatim("NSR-10 " + equation));
  }

  private static boolean isConcrete(PlanMasonry masonry, String keyIfNeither, String element)
      throws MissingDataException {
    if (masonry.material() != PlanMasonry.Material.CLAY
        && masonry.material() != PlanMasonry.Material.CONCRETE) {
      throw missing(keyIfNeither, masonry, element);
    }
    return masonry.material() == PlanMasonry.Material.CONCRETE;
  }

  private static MissingDataException missing(String key, PlanMasonry masonry, String element) {
    return new MissingDataException(
        masonry.id().isEmpty()
            ? Texts.of("missing.masonry", element)
            : Texts.of(key, masonry.id()));
  }
}
