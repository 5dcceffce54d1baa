package org.aparejo.optimiser.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.PlanLot;
import org.aparejo.core.wallarea.WallAreaMethod;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.Restrictions;
import org.aparejo.core.works.Worksite;
import org.aparejo.cost.PriceList;

/** Puts into words what keeps a scheme from passing, and what would unblock it. */
final class Obstacles {
  private Obstacles() {}

  /** What the house must say before any scheme can be judged. */
  static List<Text> missingData(Trial plain) {
    List<Finding> findings = plain.evaluation().findings();
    boolean assessed =
        findings.stream().anyMatch(finding -> finding.rule().id().equals(WallAreaMethod.WALL_AREA));
    return Stream.concat(
            findings.stream()
                .filter(
                    finding ->
                        !assessed
                            || Set.of(WallAreaMethod.SCOPE, WallAreaMethod.WALL_AREA)
                                .contains(finding.rule().id()))
                .filter(
                    finding ->
                        finding.verdict() == Verdict.ERROR
                            || finding.verdict() == Verdict.OPEN
                                && (finding.comparison().isEmpty()
                                    || finding.rule().id().equals(WallAreaMethod.SCOPE)))
                .map(Finding::message),
            plain.plan().storeys().stream()
                .filter(storey -> storey.heightM().isEmpty())
                .map(storey -> Texts.of("noHeight", storey.id())))
        .distinct()
        .toList();
  }

  /** The items that the example list prices and the brief's does not. */
  static List<Text> unpriced(Trials trials) {
    List<String> missing =
        PriceItem.STANDARD.stream()
            .filter(
                item ->
                    PriceList.example().of(item).isPresent()
                        && trials.brief.prices().of(item).isEmpty())
            .map(PriceItem::key)
            .toList();
    return missing.isEmpty() ? List.of() : List.of(Texts.of("unpriced", Text.list(missing)));
  }

  /** Of the scheme that came nearest. */
  static List<Text> of(Trial nearest, Search search, Trials trials) {
    List<Text> reasons =
        new ArrayList<>(search.wasStopped() ? List.of(Texts.of("outOfTime")) : List.of());
    nearest
        .failures()
        .forEach(
            finding ->
                reasons.add(
                    Texts.of(
                        finding.defects().isEmpty() ? "noWork" : "unmended",
                        finding.rule().title(),
                        finding.place().equals(Text.EMPTY)
                            ? Text.EMPTY
                            : Text.join(" ", List.of(Text.EMPTY, finding.place())),
                        Text.join(
                            " ",
                            Stream.concat(Stream.of(finding.message()), finding.remedies().stream())
                                .toList()))));
    if (!nearest.defects().isEmpty() && !search.wasStopped()) {
      reasons.addAll(search.nearest().blocked());
      reasons.addAll(limits(nearest, trials));
    }
    return reasons.stream().distinct().toList();
  }

  /** What the engineer could still allow. */
  private static List<Text> limits(Trial nearest, Trials trials) {
    Worksite free =
        new Worksite(
            nearest.plan(), new Restrictions(Map.of(), trials.brief.restrictions().fillable()));
    List<Text> limits = new ArrayList<>();
    List<Text> denied =
        trials.kinds.ids().stream()
            .filter(id -> !trials.allowed.contains(id))
            .map(trials.kinds::name)
            .toList();
    if (!denied.isEmpty()) {
      limits.add(Texts.of("limit.kinds", Text.join(", ", denied)));
    }
    List<Offer> offers =
        !trials.brief.vetoes().isEmpty()
            ? trials.allowed.stream()
                .flatMap(
                    id ->
                        nearest.defects().stream()
                            .flatMap(defect -> trials.kinds.offers(id, defect, free).stream()))
                .filter(offer -> trials.brief.isVetoed(offer.key()))
                .toList()
            : List.of();
    offers.stream()
        .map(Offer::label)
        .distinct()
        .forEach(label -> limits.add(Texts.of("limit.veto", label)));
    if (!trials.brief.restrictions().offLimits().isEmpty()) {
      limits.add(Texts.of("limit.faces"));
    }
    if (nearest.plan().lot().filter(PlanLot::inferred).isPresent()) {
      limits.add(Texts.of("limit.lot"));
    }
    limits.add(Texts.of("limit.walls"));
    return limits;
  }
}
