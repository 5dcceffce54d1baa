package org.aparejo.retrofit;

import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.OffLimits;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.validation.Places;
import org.aparejo.retrofit.cost.PriceList;
import org.eclipse.emf.ecore.EObject;

/** What the engineer asks of the optimiser, and allows it. It starts from what the house says. */
public final class Brief {
  /** More would take too long, since every combination of them is tried. */
  public static final int MOST_OPTIONAL_WALLS = 8;

  public static final int MOST_SCHEMES = 3;

  private final Set<MeasureKind> kinds = EnumSet.allOf(MeasureKind.class);
  private final Map<String, OffLimits> offLimits = new HashMap<>();
  private final Set<String> fillable = new HashSet<>();
  private Optional<String> method = Optional.empty();
  private PriceList prices = PriceList.example();
  private Optional<String> from = Optional.empty();
  private Optional<String> wallsFrom = Optional.empty();
  private OptionalDouble budget = OptionalDouble.empty();
  private Duration timeLimit = Duration.ofSeconds(10);
  private int schemes = MOST_SCHEMES;

  /** Nothing is ruled out, and no opening may be filled. */
  public Brief() {}

  /** With the walls and openings as the house marks them. */
  public Brief(House house) {
    for (EObject object : Places.contents(house)) {
      if (object instanceof Wall wall && wall.isSetOffLimits()) {
        ruleOut(wall.getId(), wall.getOffLimits());
      } else if (object instanceof Opening opening && opening.isFillable()) {
        allowFilling(opening.getId());
      }
    }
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

  public Brief without(Collection<MeasureKind> denied) {
    kinds.removeAll(denied);
    return this;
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

  public Set<MeasureKind> kinds() {
    return Collections.unmodifiableSet(kinds);
  }

  public Optional<OffLimits> offLimits(String wall) {
    return Optional.ofNullable(offLimits.get(wall));
  }

  public boolean rulesOutWalls() {
    return !offLimits.isEmpty();
  }

  /** Whether any work at all may be done on the wall. */
  public boolean mayTouch(String wall) {
    return offLimits.get(wall) != OffLimits.WHOLE;
  }

  public boolean mayFill(String opening) {
    return fillable.contains(opening);
  }
}
