package org.aparejo.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Makes a slow edit on a copy of a house, so that the house itself takes only the result. */
@NonNullByDefault({})
public final class Rehearsal {
  private final House copy;
  private final Optional<Scheme> scheme;
  private final Map<EObject, EObject> originals = new HashMap<>();

  /** On the thread that owns the house. */
  public Rehearsal(House house, Optional<Scheme> shown) {
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    copy = (House) copier.copy(house);
    copier.copyReferences();
    copier.forEach((original, copied) -> originals.put(copied, original));
    scheme = shown.map(each -> (Scheme) copier.get(each));
  }

  /**
   * On any thread. The edit that it gives is quick, and holds only while the house is unchanged.
   *
   * @throws CancellationException at the first change after it is cancelled
   */
  public Edit run(BiFunction<House, Optional<Scheme>, Edit> slow, BooleanSupplier cancelled) {
    copy.eAdapters()
        .add(
            new EContentAdapter() {
              @Override
              public void notifyChanged(Notification change) {
                if (cancelled.getAsBoolean()) {
                  throw new CancellationException();
                }
                super.notifyChanged(change);
              }
            });
    Edit edit = slow.apply(copy, scheme);
    List<? extends EObject> selection = edit.change().get();
    return new Edit(
        edit.label(),
        () -> {
          adopt(copy);
          copy.eAllContents().forEachRemaining(this::adopt);
          return selection.stream().map(this::original).toList();
        });
  }

  private void adopt(EObject copied) {
    EObject target = original(copied);
    for (EStructuralFeature feature : copied.eClass().getEAllStructuralFeatures()) {
      if (feature.isChangeable() && !feature.isDerived()) {
        adopt(copied, target, feature);
      }
    }
  }

  private void adopt(EObject copied, EObject target, EStructuralFeature feature) {
    if (!copied.eIsSet(feature)) {
      if (target.eIsSet(feature)) {
        target.eUnset(feature);
      }
    } else if (feature.isMany()) {
      List<Object> values = new ArrayList<>();
      ((List<?>) copied.eGet(feature)).forEach(value -> values.add(mapped(value)));
      @SuppressWarnings("unchecked")
      EList<Object> list = (EList<Object>) target.eGet(feature);
      ECollections.setEList(list, values);
    } else {
      Object value = mapped(copied.eGet(feature));
      if (!target.eIsSet(feature) || !Objects.equals(value, target.eGet(feature))) {
        target.eSet(feature, value);
      }
    }
  }

  private Object mapped(Object value) {
    return value instanceof EObject object ? original(object) : value;
  }

  /** What the edit added has none yet, and gets a blank one. */
  private EObject original(EObject copied) {
    return originals.computeIfAbsent(copied, added -> EcoreUtil.create(added.eClass()));
  }
}
