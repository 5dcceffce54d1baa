package org.aparejo.core.internal.house;

import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Region;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.model.casa.ConcreteMember;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.SlabVoid;
import org.eclipse.jdt.annotation.Nullable;

/** The model's nulls and zeros for "not known", as the plan says it. */
public final class Values {
  private Values() {}

  public static OptionalDouble optional(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  static OptionalDouble unlessZero(double value) {
    return value == 0 ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  static String text(@Nullable String value) {
    return value == null ? "" : value.strip();
  }

  static Optional<String> unlessBlank(@Nullable String value) {
    return Optional.of(text(value)).filter(text -> !text.isEmpty());
  }

  public static ConcreteSection section(@Nullable ConcreteMember member) {
    return member == null
        ? ConcreteSection.UNKNOWN
        : new ConcreteSection(
            member.getWidth(),
            member.getDepth(),
            member.getBars(),
            member.getBar(),
            member.getStirrup(),
            member.getStirrupSpacing(),
            member.getEndSpacing(),
            member.getConcreteStrength(),
            member.getSteelYield());
  }

  static Region region(Slab slab) {
    return slab.getOutline().isSimple()
        ? Region.of(slab.getOutline()).minus(voids(slab))
        : Region.EMPTY;
  }

  static Region voids(Slab slab) {
    // Only a draft has outlines that cross themselves.
    return Region.union(
        slab.getVoids().stream()
            .map(SlabVoid::getOutline)
            .filter(Outline::isSimple)
            .map(Region::of)
            .toList());
  }
}
