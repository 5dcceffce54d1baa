package org.aparejo.checks.nsr10;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.aparejo.analysis.StackedPier;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.checks.nsr10.common.Texts;
import org.aparejo.checks.nsr10.common.Title;
import org.aparejo.checks.nsr10.titlee.ConfinedLength;
import org.aparejo.checks.nsr10.titlee.ConfinedLengths;
import org.aparejo.checks.nsr10.titlee.MoTable;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanSite;
import org.aparejo.hazard.Municipality;

/**
 * Where a house can be built by Title E.
 *
 * @param steps the Mo that each storey and direction gives
 * @param limit what the wall lengths allow, as drawn
 * @param balanced the same without the piers that spoil symmetry; empty if none does
 * @param leaveOut those piers, by their storey's id
 * @param places every municipality, in groups that share their hazard
 */
public record Siting(
    List<Step> steps,
    Limit limit,
    Optional<Limit> balanced,
    Map<String, List<String>> leaveOut,
    List<Place> places) {
  /**
   * The lowest Mo over storeys and directions.
   *
   * @param aa of the highest row of Table E.3.6-1 that it reaches; empty if it reaches none
   */
  public record Limit(double mo, OptionalDouble aa) {
    static Limit of(List<Step> steps) {
      double mo = steps.stream().mapToDouble(Step::value).min().orElse(0);
      return new Limit(mo, MoTable.aaFor(mo));
    }
  }

  /**
   * Municipalities with the same Aa and Av.
   *
   * @param verdict of the whole method, with the house there
   * @param obstacles the titles of the rules that give that verdict; none for a pass
   */
  public record Place(List<Municipality> municipalities, Verdict verdict, List<Text> obstacles) {}

  /** Runs the whole method, a firm's own rules included, once for each pair of Aa and Av. */
  public static Siting of(Engine engine, Plan plan) throws MissingDataException, BadInputException {
    List<ConfinedLength> lengths = engine.analyse(plan).get(ConfinedLengths.class).all();
    if (lengths.isEmpty()
        || lengths.stream().anyMatch(each -> each.level().members().slabs().isEmpty())) {
      throw new MissingDataException(Texts.of("missing.storeys"));
    }
    Map<String, List<String>> leaveOut = new LinkedHashMap<>();
    List<Step> balanced = new ArrayList<>();
    for (ConfinedLength each : lengths) {
      List<StackedPier> surplus = each.surplus();
      surplus.forEach(
          pier ->
              leaveOut
                  .computeIfAbsent(each.level().storey(), key -> new ArrayList<>())
                  .add(pier.name()));
      balanced.add(each.without(surplus).mo());
    }
    Map<List<Double>, List<Municipality>> byHazard =
        Municipality.all().stream()
            .sorted(
                Comparator.comparingDouble(Municipality::aa).thenComparingDouble(Municipality::av))
            .collect(
                Collectors.groupingBy(
                    town -> List.of(town.aa(), town.av()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Place> places = new ArrayList<>();
    for (List<Municipality> towns : byHazard.values()) {
      Evaluation there =
          engine.evaluate(plan.at(siteIn(towns.get(0), plan.site())), List.of(Title.E.method()));
      places.add(
          new Place(
              List.copyOf(towns),
              there.verdict(),
              there.verdict() == Verdict.PASS
                  ? List.of()
                  : there.findings(there.verdict()).stream()
                      .map(finding -> finding.rule().title())
                      .distinct()
                      .toList()));
    }
    List<Step> steps = lengths.stream().map(ConfinedLength::mo).toList();
    return new Siting(
        steps,
        Limit.of(steps),
        leaveOut.isEmpty() ? Optional.empty() : Optional.of(Limit.of(balanced)),
        Collections.unmodifiableMap(leaveOut),
        List.copyOf(places));
  }

  /** Those where the method gives this verdict, by department, all in alphabetical order. */
  public Map<String, List<Municipality>> byDepartment(Verdict verdict) {
    Collator spanish = Collator.getInstance(Locale.forLanguageTag("es"));
    return places.stream()
        .filter(place -> place.verdict() == verdict)
        .flatMap(place -> place.municipalities().stream())
        .sorted(Comparator.comparing(Municipality::name, spanish))
        .collect(
            Collectors.groupingBy(
                Municipality::department, () -> new TreeMap<>(spanish), Collectors.toList()));
  }

  /**
   * The answer in sentences: the limit, symmetry, and how many municipalities have each verdict and
   * why.
   */
  public List<Text> summary() {
    List<Text> lines = new ArrayList<>(List.of(sentence(limit)));
    leaveOut.forEach(
        (storey, piers) -> lines.add(Texts.of("where.leaveOut", storey, Text.list(piers))));
    balanced.ifPresent(rest -> lines.add(Texts.of("where.balanced", sentence(rest))));
    for (Verdict verdict : Verdict.values()) {
      List<Place> alike = places.stream().filter(place -> place.verdict() == verdict).toList();
      int count = alike.stream().mapToInt(place -> place.municipalities().size()).sum();
      if (count > 0 || verdict == Verdict.PASS) {
        lines.add(
            Texts.of(
                "where." + verdict.id(),
                count,
                Municipality.all().size(),
                Text.join(
                    "; ",
                    alike.stream()
                        .flatMap(place -> place.obstacles().stream())
                        .distinct()
                        .toList())));
      }
    }
    lines.add(Texts.of("where.site"));
    return lines;
  }

  private static Text sentence(Limit reached) {
    return reached.aa().isPresent()
        ? Texts.of("where.limit", reached.mo(), Numbers.fixed(reached.aa().getAsDouble(), 2))
        : Texts.of("where.nowhere", reached.mo());
  }

  /** What belongs to the present place is dropped; the lot's own facts are kept. */
  private static PlanSite siteIn(Municipality town, PlanSite site) {
    OptionalDouble none = OptionalDouble.empty();
    return new PlanSite(
        Optional.of(town.code()),
        none,
        none,
        site.soil(),
        Optional.empty(),
        none,
        none,
        site.importance(),
        site.slopePercent(),
        site.slopeStudy(),
        site.neighbours());
  }
}
