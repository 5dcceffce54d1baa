package org.aparejo.core.works;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.aparejo.core.plan.Face;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.OffLimits;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.validation.Places;
import org.eclipse.emf.ecore.EObject;

/**
 * What the engineer rules out or allows.
 *
 * @param offLimits by the wall's id
 * @param fillable the ids of the openings that may be closed
 */
public record Restrictions(Map<String, OffLimits> offLimits, Set<String> fillable) {
  public Restrictions {
    offLimits = Map.copyOf(offLimits);
    fillable = Set.copyOf(fillable);
  }

  /** As the house marks its walls and openings. */
  public static Restrictions of(House house) {
    Map<String, OffLimits> offLimits = new HashMap<>();
    Set<String> fillable = new HashSet<>();
    for (EObject object : Places.contents(house)) {
      if (object instanceof Wall wall && wall.isSetOffLimits()) {
        offLimits.put(String.valueOf(wall.getId()), wall.getOffLimits());
      } else if (object instanceof Opening opening && opening.isFillable()) {
        fillable.add(String.valueOf(opening.getId()));
      }
    }
    return new Restrictions(offLimits, fillable);
  }

  /** Whether any work at all may be done on the element. */
  public boolean mayTouch(String element) {
    return offLimits.get(element) != OffLimits.WHOLE;
  }

  /** Of the wall's left or right face. */
  public boolean mayCoat(String wall, Face face) {
    OffLimits otherFace = face == Face.LEFT ? OffLimits.RIGHT : OffLimits.LEFT;
    return offLimits.getOrDefault(wall, otherFace) == otherFace;
  }
}
