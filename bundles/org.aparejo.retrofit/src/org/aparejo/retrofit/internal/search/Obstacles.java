package org.aparejo.retrofit.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Block;
import org.aparejo.core.wallarea.WallAreaMethod;
import org.aparejo.core.wallarea.WallAreaTerms;
import org.aparejo.retrofit.Brief;
import org.aparejo.retrofit.MeasureKind;
import org.aparejo.retrofit.cost.PriceItem;

/** Puts into words what keeps a scheme from being found. */
final class Obstacles {
  private static final Map<MeasureKind, List<PriceItem>> PRICED_BY =
      Map.of(
          MeasureKind.PLASTER, List.of(PriceItem.ROUGHEN, PriceItem.PLASTER),
          MeasureKind.MESH,
              List.of(
                  PriceItem.ROUGHEN,
                  PriceItem.STRIP_PLASTER,
                  PriceItem.PLASTER,
                  PriceItem.MESH,
                  PriceItem.STEEL),
          MeasureKind.CONCRETE,
              List.of(
                  PriceItem.ROUGHEN,
                  PriceItem.STRIP_PLASTER,
                  PriceItem.JACKET_CONCRETE,
                  PriceItem.STEEL),
          MeasureKind.CONFINE,
              List.of(
                  PriceItem.CHASE,
                  PriceItem.TIE_COLUMN,
                  PriceItem.TIE_BEAM,
                  PriceItem.FOUNDATION,
                  PriceItem.STEEL),
          MeasureKind.ROOF, List.of(PriceItem.DEMOLISH_SLAB, PriceItem.ROOFING, PriceItem.PURLIN));

  private Obstacles() {}

  /**
   * What no choice of measures can change: missing data, and a house that the method does not
   * cover.
   */
  static List<Text> before(Bench.Trial plain, Bench bench)
      throws MissingDataException, BadInputException {
    List<Text> reasons = new ArrayList<>();
    plain.evaluation().findings(Verdict.ERROR).stream()
        .filter(Bench::isAimedAt)
        .forEach(finding -> reasons.add(finding.message()));
    plain.unmet().stream()
        .filter(
            finding ->
                finding.verdict() == Verdict.OPEN
                    && (finding.comparison().isEmpty()
                        || finding.rule().id().equals(WallAreaMethod.SCOPE)))
        .map(Finding::message)
        .distinct()
        .forEach(reasons::add);
    plain.plan().storeys().stream()
        .filter(storey -> storey.heightM().isEmpty())
        .forEach(storey -> reasons.add(Texts.of("noHeight", storey.id())));
    if (reasons.isEmpty() && !isCoverable(plain, bench)) {
      plain.unmet().stream()
          .filter(finding -> finding.rule().id().equals(WallAreaMethod.SCOPE))
          .forEach(
              finding ->
                  reasons.add(
                      Text.join(
                          " ",
                          Stream.concat(Stream.of(finding.message()), finding.remedies().stream())
                              .toList())));
      reasons.add(Texts.of("beyondScope"));
    }
    return reasons;
  }

  /** The kinds of measure that the price list keeps from being offered everywhere. */
  static List<Text> unpriced(Brief brief) {
    List<Text> notes = new ArrayList<>();
    for (MeasureKind kind : brief.kinds()) {
      List<String> missing =
          PRICED_BY.getOrDefault(kind, List.of()).stream()
              .filter(item -> brief.prices().of(item).isEmpty())
              .map(PriceItem::key)
              .toList();
      if (!missing.isEmpty()) {
        notes.add(Texts.of("unpriced", kind.label(), Text.list(missing)));
      }
    }
    return notes;
  }

  /** What the engineer could still allow. */
  static List<Text> limits(Bench bench, boolean hasOptionalWalls) {
    List<Text> limits = new ArrayList<>();
    List<Text> denied =
        Stream.of(MeasureKind.values())
            .filter(kind -> !bench.brief.kinds().contains(kind))
            .map(MeasureKind::label)
            .toList();
    if (!denied.isEmpty()) {
      limits.add(Texts.of("limit.kinds", Text.join(", ", denied)));
    }
    if (bench.brief.rulesOutWalls()) {
      limits.add(Texts.of("limit.faces"));
    }
    limits.add(Texts.of(hasOptionalWalls ? "limit.moreWalls" : "limit.walls"));
    return limits;
  }

  static Text told(String key, Finding finding) {
    return Texts.of(
        key,
        finding.rule().title(),
        finding.place().equals(Text.EMPTY)
            ? Text.EMPTY
            : Text.join(" ", List.of(Text.EMPTY, finding.place())),
        Text.join(
            " ", Stream.concat(Stream.of(finding.message()), finding.notes().stream()).toList()));
  }

  /** Whether the scope passes, or fails for a number of storeys that confinement allows. */
  private static boolean isCoverable(Bench.Trial plain, Bench bench)
      throws MissingDataException, BadInputException {
    WallAreaTerms terms = bench.terms(plain.context());
    boolean needsConfining = false;
    for (Block block : plain.plan().blocks()) {
      if (!terms.allowsStoreys(block, true)) {
        return false;
      }
      needsConfining |= !terms.allowsStoreys(block, false);
    }
    return needsConfining
        || plain.unmet().stream()
            .noneMatch(finding -> finding.rule().id().equals(WallAreaMethod.SCOPE));
  }
}
