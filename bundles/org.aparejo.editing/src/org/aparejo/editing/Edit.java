package org.aparejo.editing;

import java.util.List;
import java.util.function.Supplier;
import org.aparejo.base.text.Text;
import org.eclipse.emf.ecore.EObject;

/**
 * One undoable change to a house.
 *
 * @param change makes it, and returns what should then be selected
 */
public record Edit(Text label, Supplier<List<? extends EObject>> change) {
  static Edit of(String key, Supplier<List<? extends EObject>> change) {
    return new Edit(Texts.of("edit." + key), change);
  }
}
