package org.aparejo.model.file;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.aparejo.base.input.Problem;
import org.aparejo.model.casa.House;
import org.aparejo.model.validation.Places;
import org.eclipse.emf.ecore.EObject;

/** A house, with the line that each of its parts was read from. */
public final class LoadedHouse {
  private final House house;
  private final Map<EObject, Integer> lines;

  /** The lines may be empty, for a house that comes from no text. */
  public LoadedHouse(House house, Map<EObject, Integer> lines) {
    this.house = house;
    this.lines = new IdentityHashMap<>(lines);
  }

  public House house() {
    return house;
  }

  /** The same problems with their lines, in the order of the file. */
  public List<Problem> locate(List<Problem> problems) {
    return problems.stream()
        .map(this::locate)
        .sorted(Comparator.comparingInt(Problem::line))
        .toList();
  }

  private Problem locate(Problem problem) {
    return Places.find(house, problem.place())
        .map(object -> new Problem(problem.place(), lines.getOrDefault(object, 0), problem.cause()))
        .orElse(problem);
  }
}
