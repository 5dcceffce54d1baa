package org.aparejo.model.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.House;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.ExtendedMetaData;

/** Names for the parts of a house, by which problems point at them. */
public final class Places {
  private Places() {}

  /** The object's path from the house, such as {@code //@storeys.0/@walls.2}. */
  public static String of(EObject object) {
    return "//" + EcoreUtil.getRelativeURIFragmentPath(null, object);
  }

  /** What it is called in a file: its tag, and its id if it has one. */
  public static String label(EObject object) {
    EReference holder = object.eContainmentFeature();
    String tag = holder == null ? "House" : ExtendedMetaData.INSTANCE.getName(holder);
    return object instanceof Element element && element.getId() != null
        ? "<" + tag + " id=\"" + element.getId() + "\">"
        : "<" + tag + ">";
  }

  /** A problem that names the object before its cause. */
  public static Problem problem(EObject object, Text cause) {
    return Problem.at(of(object), Text.join(": ", List.of(Text.verbatim(label(object)), cause)));
  }

  /** The object with this id or path. */
  public static Optional<EObject> find(House house, String place) {
    if (place.startsWith("//")) {
      try {
        String path = place.substring(2);
        return Optional.of(path.isEmpty() ? house : EcoreUtil.getEObject(house, path));
      } catch (RuntimeException leadsNowhere) {
        return Optional.empty();
      }
    }
    return contents(house).stream()
        .filter(object -> object instanceof Element element && place.equals(element.getId()))
        .findFirst();
  }

  /** The object and all that it holds, in the order of the file. */
  public static List<EObject> contents(EObject root) {
    List<EObject> all = new ArrayList<>();
    collect(root, all);
    return all;
  }

  private static void collect(EObject object, List<EObject> all) {
    all.add(object);
    for (EObject child : object.eContents()) {
      collect(child, all);
    }
  }
}
