package org.aparejo.analysis.internal.lateral;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aparejo.analysis.MasonryStrength;
import org.aparejo.analysis.StackedPier;
import org.aparejo.analysis.internal.Texts;
import org.aparejo.analysis.lateral.Diaphragm;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Stretch;

/** Gives each resisting pier its storey stiffness, and each tier its diaphragm. */
final class Springs {
  private final Map<StackedPier, List<Step>> steps = new HashMap<>();
  private final Map<Tier, SpatialIndex<StackedPier>> indexes = new HashMap<>();

  Springs(List<Tier> tiers) throws MissingDataException {
    for (Tier tier : tiers) {
      for (StackedPier pier : tier.piers) {
        steps.put(pier, stiffness(pier, tier));
      }
      tier.stand(
          Diaphragm.of(tier.piers.stream().map(this::of).toList())
              .orElseThrow(
                  () ->
                      new MissingDataException(
                          Texts.of("missing.stiffness", tier.level.storey()))));
    }
  }

  Diaphragm.Spring of(StackedPier pier) {
    return new Diaphragm.Spring(
        pier.line().middle(), pier.line().direction(), stiffness(pier).value());
  }

  Step stiffness(StackedPier pier) {
    return steps(pier).get(steps(pier).size() - 1);
  }

  /** The stiffness is the last. */
  List<Step> steps(StackedPier pier) {
    return steps.get(pier);
  }

  private List<Step> stiffness(StackedPier pier, Tier tier) throws MissingDataException {
    // A pier of several walls takes their means by length.
    List<Step> moduli = new ArrayList<>();
    double areaM2 = 0;
    double rigidity = 0;
    double layers = 0;
    for (Stretch stretch : pier.pier().stretches()) {
      Step modulus = MasonryStrength.modulus(stretch.wall().masonry(), stretch.wall().id());
      if (!moduli.contains(modulus)) {
        moduli.add(modulus);
      }
      areaM2 += stretch.wall().thicknessM() * stretch.lengthM();
      layers +=
          stretch.lengthM()
              * Layers.rigidity(
                  stretch, (masonry, element) -> MasonryStrength.modulus(masonry, element).value());
      rigidity += modulus.value() * stretch.wall().thicknessM() * stretch.lengthM();
    }
    double modulusMpa = rigidity / areaM2;
    double thicknessM = areaM2 / pier.pier().lengthM();
    double aspect = tier.heightM / pier.lengthM();
    List<Cantilever.Storey> storeys =
        top(pier, tier).chain().stream()
            .map(each -> new Cantilever.Storey(each.heightM, each.shearKn()))
            .toList();
    double factor = Cantilever.flexureFactor(storeys, tier.chain().size() - 1);
    Text source = Text.verbatim("NSR-10 D.1.4.2");
    List<Step> all = new ArrayList<>(moduli);
    if (layers > 0) {
      double perM = layers / pier.pier().lengthM();
      all.add(
          new Step(
              "t",
              Texts.of("step.transformed"),
              Formula.of("{t0} + {Σ(Ei·ti)}/{Em}", thicknessM, perM, modulusMpa),
              Unit.METRE.of(thicknessM + perM / modulusMpa),
              Text.verbatim("NSR-10 D.5.2.1")));
      thicknessM += perM / modulusMpa;
    }
    all.add(
        new Step(
            "r",
            Texts.of("step.aspect"),
            Formula.of("{h}/{L}", tier.heightM, pier.lengthM()),
            Unit.NONE.of(aspect),
            source));
    all.add(
        Step.given("c", Texts.of("step.flexure", storeys.size()), Unit.NONE.of(factor), source));
    all.add(
        new Step(
            "K",
            Texts.of("step.stiffness"),
            Formula.of(
                "1000·{Em}·{t}/(3·{r} + {c}·{r}³)", modulusMpa, thicknessM, aspect, factor, aspect),
            Unit.KILONEWTON_PER_METRE.of(
                Cantilever.stiffnessKnM(1000 * modulusMpa, thicknessM, aspect, factor)),
            source));
    return all;
  }

  /** The highest tier up to which resisting piers in its line cover half of it. */
  private Tier top(StackedPier pier, Tier own) {
    Tier top = own;
    for (Tier upper : own.carried) {
      if (upper.base.equals(Optional.of(top)) && covers(upper, pier)) {
        top = upper;
      }
    }
    return top;
  }

  private boolean covers(Tier upper, StackedPier pier) {
    SpatialIndex<StackedPier> index =
        indexes.computeIfAbsent(
            upper,
            tier ->
                new SpatialIndex<>(tier.piers, each -> each.line().box().grown(each.thicknessM())));
    List<Span> covered = new ArrayList<>();
    for (StackedPier above : index.near(pier.line().box())) {
      covered.add(pier.pier().run().inLineWith(above.pier().run(), above.pier().span()));
    }
    return Spans.of(covered).coversHalfOf(pier.pier().span());
  }
}
