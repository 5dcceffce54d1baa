package org.aparejo.ui.fixes;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.Restrictions;
import org.aparejo.core.works.Sacrifice;
import org.aparejo.core.works.WorkKinds;
import org.aparejo.core.works.Worksite;
import org.aparejo.editing.Edit;
import org.aparejo.editing.Parts;
import org.aparejo.editing.WorkEdits;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Scheme;
import org.aparejo.ui.EachKind;

/** One fix button: the offers of the kinds of work that it applies together. */
public record FixChoice(Text label, List<Offer> offers) {
  /**
   * The ways to mend some defects of a plan, the lightest for the owner first. A kind that breaks
   * is told of.
   */
  public static List<FixChoice> of(
      WorkKinds kinds, House house, Plan plan, List<Defect> defects, Consumer<Text> faults) {
    // The engineer sees each fix before taking it, so any opening may be offered for filling.
    Set<String> openings =
        Parts.all(house, Opening.class).stream().map(Parts::nameOf).collect(Collectors.toSet());
    Worksite site =
        new Worksite(plan, new Restrictions(Restrictions.of(house).offLimits(), openings));
    Map<String, Offer> byKey = new LinkedHashMap<>();
    EachKind.gather(
            kinds,
            id ->
                defects.stream()
                    .flatMap(defect -> kinds.offers(id, defect, site).stream())
                    .toList(),
            faults)
        .forEach(offer -> byKey.putIfAbsent(offer.key(), offer));
    return byKey.values().stream()
        .collect(
            Collectors.groupingBy(FixChoice::buttonOf, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(offers -> new FixChoice(offers.get(0).label(), List.copyOf(offers)))
        .sorted(Comparator.comparingInt(FixChoice::weight))
        .toList();
  }

  /** The first few that have different labels, so that the buttons show different ways. */
  public static List<FixChoice> foremost(List<FixChoice> choices, int most) {
    Map<String, FixChoice> byLabel = new LinkedHashMap<>();
    choices.forEach(choice -> byLabel.putIfAbsent(choice.label.in(Language.ENGLISH), choice));
    return byLabel.values().stream().limit(most).toList();
  }

  public List<Sacrifice> sacrifices() {
    return offers.stream().flatMap(offer -> offer.sacrifice().stream()).toList();
  }

  /** Its label, with what tells it from others of that label. */
  public Text description() {
    return Text.join(
        " — ",
        Stream.concat(Stream.of(label), sacrifices().stream().map(Sacrifice::what)).toList());
  }

  /** Into the chosen scheme, or a new one. */
  public Edit edit(House house, Optional<Scheme> scheme) {
    return WorkEdits.take(house, scheme, label, offers);
  }

  /** One that costs only money comes before even the slightest sacrifice. */
  private int weight() {
    return sacrifices().stream().mapToInt(Sacrifice::weight).max().orElse(Sacrifice.SLIGHT - 1);
  }

  private static List<String> buttonOf(Offer offer) {
    return List.of(
        offer.label().in(Language.ENGLISH), offer.sacrifice().isPresent() ? offer.key() : "");
  }
}
