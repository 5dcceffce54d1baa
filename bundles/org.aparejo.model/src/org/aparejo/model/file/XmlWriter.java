package org.aparejo.model.file;

import java.util.List;
import java.util.function.Predicate;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.House;
import org.aparejo.model.internal.Literals;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.ExtendedMetaData;

/** Writes a house one element a line, in the metamodel's order, so that it diffs well. */
final class XmlWriter {
  private final StringBuilder xml = new StringBuilder();
  private final Predicate<EObject> included;

  private final String namespace;

  private XmlWriter(String namespace, Predicate<EObject> included) {
    this.namespace = namespace;
    this.included = included;
  }

  static String write(House house) {
    return write(house, CasaPackage.eNS_URI, object -> true);
  }

  static String write(House house, String namespace, Predicate<EObject> included) {
    XmlWriter writer = new XmlWriter(namespace, included);
    writer.xml.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    writer.element(house, "casa:House", 0);
    return writer.xml.toString();
  }

  /** The features that are written as attributes. */
  static List<EStructuralFeature> attributesOf(EClass type) {
    return type.getEAllStructuralFeatures().stream()
        .filter(feature -> !(feature instanceof EReference holder && holder.isContainment()))
        .toList();
  }

  private void element(EObject object, String tag, int depth) {
    xml.append("  ".repeat(depth)).append('<').append(tag);
    if (depth == 0) {
      attribute("xmlns:casa", namespace);
    }
    for (EStructuralFeature feature : attributesOf(object.eClass())) {
      Object value = object.eGet(feature);
      if (value != null && object.eIsSet(feature)) {
        attribute(
            feature.getName(),
            value instanceof Element target
                ? String.valueOf(target.getId())
                : Literals.write(value));
      }
    }
    List<EObject> children = object.eContents().stream().filter(included).toList();
    if (children.isEmpty()) {
      xml.append("/>\n");
      return;
    }
    xml.append(">\n");
    for (EObject child : children) {
      element(child, ExtendedMetaData.INSTANCE.getName(child.eContainmentFeature()), depth + 1);
    }
    xml.append("  ".repeat(depth)).append("</").append(tag).append(">\n");
  }

  private void attribute(String name, String value) {
    xml.append(' ').append(name).append("=\"");
    for (char c : value.toCharArray()) {
      switch (c) {
        case '&' -> xml.append("&amp;");
        case '<' -> xml.append("&lt;");
        case '"' -> xml.append("&quot;");
        // A parser would turn these into spaces.
        case '\n', '\r', '\t' -> xml.append("&#").append((int) c).append(';');
        default -> xml.append(c);
      }
    }
    xml.append('"');
  }
}
