package org.aparejo.core.internal.house;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.core.internal.Texts;
import org.aparejo.model.validation.Places;
import org.eclipse.emf.ecore.EObject;

/** Collects what is wrong with a house, up to the most that is worth telling. */
final class Faults {
  private final List<Problem> problems = new ArrayList<>();

  void add(EObject object, String key, Object... arguments) {
    if (!isFull()) {
      problems.add(Places.problem(object, Texts.of(key, arguments)));
    }
  }

  boolean isFull() {
    return problems.size() >= BadInputException.MOST_PROBLEMS;
  }

  void throwIfAny() throws BadInputException {
    BadInputException.throwIfAny(problems);
  }

  /** Tells each item against the first earlier one that it clashes with. */
  <T> void clashes(
      List<T> items, Function<T, Box> extent, BiPredicate<T, T> clash, BiConsumer<T, T> tell) {
    if (items.size() < 2) {
      return;
    }
    SpatialIndex<T> index = new SpatialIndex<>(items, extent);
    for (int later = 1; later < items.size() && !isFull(); later++) {
      for (int earlier : index.indicesNear(extent.apply(items.get(later)))) {
        if (earlier < later && clash.test(items.get(later), items.get(earlier))) {
          tell.accept(items.get(later), items.get(earlier));
          break;
        }
      }
    }
  }
}
