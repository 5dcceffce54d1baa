package org.aparejo.editing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.House;
import org.eclipse.emf.ecore.EObject;

/** Gives new elements ids that the house does not have yet. */
public final class Ids {
  /** By the Spanish names, which are the same whatever the language of who drew it. */
  private static final Map<String, String> PREFIXES =
      Map.ofEntries(
          Map.entry("Wall", "M"),
          Map.entry("Opening", "V"),
          Map.entry("Column", "C"),
          Map.entry("Beam", "VG"),
          Map.entry("Slab", "L"),
          Map.entry("Parapet", "PR"),
          Map.entry("Gable", "CU"),
          Map.entry("Stair", "ES"),
          Map.entry("SoilPit", "AP"),
          Map.entry("Storey", "P"),
          Map.entry("Scheme", "R"),
          Map.entry("Masonry", "MP"),
          Map.entry("Section", "S"));

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> reached = new HashMap<>();

  public Ids(House house) {
    Parts.all(house, Element.class).forEach(element -> taken.add(String.valueOf(element.getId())));
  }

  /** Names it and all the elements that it holds. */
  public <T extends EObject> T name(T object) {
    for (Element element : Parts.all(object, Element.class)) {
      String prefix = PREFIXES.getOrDefault(element.eClass().getName(), "E");
      do {
        element.setId(prefix + reached.merge(prefix, 1, Integer::sum));
      } while (!taken.add(element.getId()));
    }
    return object;
  }
}
