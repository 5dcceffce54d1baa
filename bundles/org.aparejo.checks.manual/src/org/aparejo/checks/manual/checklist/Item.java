package org.aparejo.checks.manual.checklist;

import java.util.Optional;
import java.util.Set;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;

/**
 * One item of a checklist.
 *
 * @param needsAnswer whether it can pass only on the engineer's observation
 * @param sameAs the item of the manual whose observation settles this one's
 * @param includes an item of the manual whose observation can fail this one, but not pass it
 */
public record Item(
    String number,
    boolean needsAnswer,
    Computation computation,
    Optional<String> sameAs,
    Optional<String> includes,
    Set<Trait> traits) {
  private static final Computation NOTHING = (house, tally) -> {};

  /** Enters what the model shows for an item. If it enters nothing, the item does not apply. */
  public interface Computation {
    void compute(Inspection house, Tally tally) throws MissingDataException, BadInputException;
  }

  /** What sets an item apart from the usual one. */
  public enum Trait {
    /** A house that is found to fail it is out of scope, whatever its scheme. */
    DISQUALIFYING,
    /** The method has no remedy for it, so neither a scheme's words nor its answer clear it. */
    UNMENDABLE,
    /** Every house has what it is about, so "not applicable" does not settle it. */
    UNIVERSAL
  }

  /** The usual one. */
  public Item(
      String number,
      boolean needsAnswer,
      Computation computation,
      Optional<String> sameAs,
      Optional<String> includes) {
    this(number, needsAnswer, computation, sameAs, includes, Set.of());
  }

  public static Item observed(String number) {
    return mixed(number, NOTHING);
  }

  /** The model can fail it, but only the answer can pass it. */
  public static Item mixed(String number, Computation computation) {
    return new Item(number, true, computation, Optional.empty(), Optional.empty());
  }

  public static Item computed(String number, Computation computation) {
    return new Item(number, false, computation, Optional.empty(), Optional.empty());
  }

  public Item sameAs(String manualItem) {
    return new Item(number, needsAnswer, computation, Optional.of(manualItem), includes, traits);
  }

  public Item including(String manualItem) {
    return new Item(number, needsAnswer, computation, sameAs, Optional.of(manualItem), traits);
  }

  /** The same item, as a condition for using the method at all. */
  public Item orOutOfScope() {
    return being(Trait.DISQUALIFYING, Trait.UNMENDABLE);
  }

  /** The same item, with these as all its traits. */
  public Item being(Trait... own) {
    return new Item(number, needsAnswer, computation, sameAs, includes, Set.of(own));
  }

  boolean is(Trait trait) {
    return traits.contains(trait);
  }

  String ruleId() {
    return "item-" + number;
  }

  boolean isObservedOnly() {
    return computation == NOTHING;
  }
}
