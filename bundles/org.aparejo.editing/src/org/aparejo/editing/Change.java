package org.aparejo.editing;

import java.util.List;
import java.util.Set;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Photo;
import org.aparejo.model.casa.PluginDatum;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Underlay;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;

/**
 * An edit that has been made. EMF records what it did, so no edit has to know how to undo itself.
 */
public final class Change {
  /** What a storey and its parts hold that says nothing of how they are built. */
  private static final Set<String> NOT_BUILT =
      Set.of("offLimits", "fillable", "underlay", "photos", "pluginData");

  private final ChangeDescription description;
  private final List<EObject> selection;

  private Change(ChangeDescription description, List<? extends EObject> selection) {
    this.description = description;
    this.selection = List.copyOf(selection);
  }

  /**
   * As {@link #make(House, Edit)}, with a scheme in hand. A change to the storeys as found would
   * then pass for a retrofit and be none, and so is refused.
   */
  public static Change make(House house, Scheme scheme, Edit edit) {
    Change change = make(house, edit);
    // A house that is loaded again has new schemes too.
    if (scheme.eContainer() == house && change.altersStoreys()) {
      change.description.apply();
      throw Refusal.because("asFound");
    }
    return change;
  }

  private boolean altersStoreys() {
    return description.getObjectChanges().stream()
        .anyMatch(
            entry ->
                entry.getValue().stream()
                    .anyMatch(each -> isBuilt(entry.getKey(), each.getFeature())));
  }

  private static boolean isBuilt(EObject object, EStructuralFeature feature) {
    return feature == CasaPackage.Literals.HOUSE__STOREYS
        || Parts.around(object, Storey.class).isPresent()
            && !(object instanceof Underlay
                || object instanceof Photo
                || object instanceof PluginDatum)
            && !NOT_BUILT.contains(feature.getName());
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
