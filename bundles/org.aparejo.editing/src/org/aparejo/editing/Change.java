package org.aparejo.editing;

import java.util.List;
import org.aparejo.model.casa.House;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;

/**
 * An edit that has been made. EMF records what it did, so no edit has to know how to undo itself.
 */
public final class Change {
  private final ChangeDescription description;
  private final List<EObject> selection;

  private Change(ChangeDescription description, List<? extends EObject> selection) {
    this.description = description;
    this.selection = List.copyOf(selection);
  }

  /** An edit that throws leaves the house as it was. */
  public static Change make(House house, Edit edit) {
    ChangeRecorder recorder = new ChangeRecorder(house);
    try {
      List<? extends EObject> selection = edit.change().get();
      return new Change(recorder.endRecording(), selection);
    } catch (RuntimeException e) {
      recorder.endRecording().apply();
      throw e;
    } finally {
      recorder.dispose();
    }
  }

  public boolean isEmpty() {
    return description.getObjectChanges().isEmpty();
  }

  /** What the edit wanted selected. */
  public List<EObject> selection() {
    return selection;
  }

  /** Undoes it; called again, redoes it. */
  public void reverse() {
    description.applyAndReverse();
  }
}
