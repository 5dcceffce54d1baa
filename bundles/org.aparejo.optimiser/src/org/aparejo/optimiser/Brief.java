package org.aparejo.optimiser;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.aparejo.core.works.Restrictions;
import org.aparejo.core.works.WorkKinds;
import org.aparejo.cost.PriceList;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.OffLimits;

/** What the engineer asks of the optimiser, and allows it. It starts from what the house says. */
public final class Brief {
  /** More would take too long, since every combination of them is tried. */
  public static final int MOST_OPTIONAL_WALLS = 8;

  public static final int MOST_SCHEMES = 3;

  private final Set<String> denied = new HashSet<>();
  private final Set<String> vetoed = new HashSet<>();
  private Optional<Set<String>> named = Optional.empty();
  private boolean acceptsReadings;
  private final Map<String, OffLimits> offLimits = new HashMap<>();
  private final Set<String> fillable = new HashSet<>();
  private Optional<String> method = Optional.empty();
  private PriceList prices = PriceList.example();
  private Optional<String> from = Optional.empty();
  private Optional<String> wallsFrom = Optional.empty();
  private OptionalDouble budget = OptionalDouble.empty();
  private Duration timeLimit = Duration.ofSeconds(30);
  private int schemes = MOST_SCHEMES;

  /** Nothing is ruled out, and no opening may be filled. */
  public Brief() {}

  /** With the walls and openings as the house marks them. */
  public Brief(House house) {
    Restrictions marked = Restrictions.of(house);
    offLimits.putAll(marked.offLimits());
    fillable.addAll(marked.fillable());
  }

  public Brief method(String id) {
    method = Optional.of(id);
    return this;
  }

  /** With none given, the first of the house's methods that has a wall-area rule. */
  public Optional<String> method() {
    return method;
  }

  public Brief prices(PriceList list) {
    prices = list;
    return this;
  }

  public PriceList prices() {
    return prices;
  }

  /** Rules out the kinds of work with these ids. */
  public Brief without(Collection<String> kinds) {
    denied.addAll(kinds);
    return this;
  }

  /** Allows only the kinds of work with these ids, and those that are mere remedies. */
  public Brief only(Collection<String> kinds) {
    named = Optional.of(Set.copyOf(kinds));
    return this;
  }

  /** Rules out one change to the house, by the key of its offer. */
  public Brief veto(String key) {
    vetoed.add(key);
    return this;
  }

  public boolean isVetoed(String key) {
    return vetoed.contains(key);
  }

  public Set<String> vetoes() {
    return Set.copyOf(vetoed);
  }

  /** Has the advice's house accept the lenient readings that its schemes rest on. */
  public Brief acceptReadings() {
    acceptsReadings = true;
    return this;
  }

  public boolean acceptsReadings() {
    return acceptsReadings;
  }

  /** Adds to what is ruled out of that wall already. */
  public Brief ruleOut(String wall, OffLimits part) {
    offLimits.merge(
        wall,
        part,
        (one, other) ->
            one == other || one == OffLimits.WHOLE
                ? one
                : other == OffLimits.WHOLE ? other : OffLimits.BOTH_FACES);
    return this;
  }

  public Brief allowFilling(String opening) {
    fillable.add(opening);
    return this;
  }

  /** Keeps all the measures of this scheme, and adds to them. */
  public Brief from(String scheme) {
    from = Optional.of(scheme);
    return this;
  }

  public Optional<String> from() {
    return from;
  }

  /** Each new wall that this scheme draws may be built, or left out. */
  public Brief wallsFrom(String scheme) {
    wallsFrom = Optional.of(scheme);
    return this;
  }

  public Optional<String> wallsFrom() {
    return wallsFrom;
  }

  /** In the currency of the prices. */
  public Brief budget(double most) {
    budget = OptionalDouble.of(most);
    return this;
  }

  public OptionalDouble budget() {
    return budget;
  }

  /** For the whole search. */
  public Brief timeLimit(Duration limit) {
    timeLimit = limit;
    return this;
  }

  public Duration timeLimit() {
    return timeLimit;
  }

  /** How many to offer at most. */
  public Brief schemes(int most) {
    schemes = most;
    return this;
  }

  public int schemes() {
    return schemes;
  }

  /** The ids of the kinds of work that it allows, in their order. */
  public List<String> kinds(WorkKinds installed) {
    return installed.ids().stream()
        .filter(
            id ->
                !denied.contains(id)
                    && named.map(ids -> ids.contains(id) || installed.isRemedy(id)).orElse(true))
        .toList();
  }

  public Restrictions restrictions() {
    return new Restrictions(offLimits, fillable);
  }
}
