package org.aparejo.model.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.House;
import org.aparejo.model.internal.Texts;
import org.aparejo.model.validation.Places;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.eclipse.emf.ecore.util.InternalEList;

/** Turns tags into model objects, by the names that the metamodel gives them. */
final class ModelBuilder {
  private final Map<EObject, Integer> lines = new IdentityHashMap<>();
  private final Map<String, Element> elements = new HashMap<>();
  private final List<Link> links = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();

  private record Link(EObject owner, EReference reference, String id) {}

  private ModelBuilder() {}

  /** Leaves out what the model cannot hold, and says what that was. */
  static SalvagedHouse build(Tag root) {
    ModelBuilder builder = new ModelBuilder();
    House house = CasaFactory.eINSTANCE.createHouse();
    builder.fill(house, root);
    builder.links.forEach(builder::resolve);
    builder.problems.sort(Comparator.comparingInt(Problem::line));
    return new SalvagedHouse(new LoadedHouse(house, builder.lines), List.copyOf(builder.problems));
  }

  private void fill(EObject object, Tag tag) {
    lines.put(object, tag.line());
    if (object instanceof Element element && tag.attributes().containsKey("id")) {
      // First, so that a fault in another attribute can name the element.
      element.setId(tag.attributes().get("id"));
      register(element);
    }
    tag.attributes()
        .forEach(
            (name, text) -> {
              if (!(object instanceof Element && name.equals("id"))) {
                set(object, name, text);
              }
            });
    for (Tag child : tag.children()) {
      add(object, child);
    }
  }

  private void register(Element element) {
    String id = element.getId();
    if (elements.containsKey(id)) {
      report(element, Texts.of("read.repeatedId", lines.getOrDefault(elements.get(id), 0)));
      String unique = id + "~" + lines.getOrDefault(element, 0);
      element.setId(elements.containsKey(unique) ? unique + "." + elements.size() : unique);
      elements.put(element.getId(), element);
    } else {
      elements.put(id, element);
    }
  }

  private void set(EObject object, String name, String text) {
    EStructuralFeature feature = object.eClass().getEStructuralFeature(name);
    if (feature instanceof EAttribute attribute) {
      try {
        object.eSet(attribute, AttributeValues.parse(attribute, text));
      } catch (IllegalArgumentException e) {
        report(
            object,
            Texts.of("read.badValue", name, excerpt(text), AttributeValues.expected(attribute)));
      }
    } else if (feature instanceof EReference reference && !reference.isContainment()) {
      links.add(new Link(object, reference, text));
    } else {
      List<String> known =
          XmlWriter.attributesOf(object.eClass()).stream().map(each -> each.getName()).toList();
      report(object, Texts.of("read.unknownAttribute", name, Text.list(known)));
    }
  }

  private void add(EObject parent, Tag tag) {
    Optional<EReference> found =
        parent.eClass().getEAllContainments().stream()
            .filter(holder -> tag.namespace().isEmpty() && tagOf(holder).equals(tag.name()))
            .findFirst();
    if (found.isEmpty()) {
      List<String> known =
          parent.eClass().getEAllContainments().stream().map(ModelBuilder::tagOf).toList();
      Text cause = Texts.of("read.unknownTag", tag.name(), Places.label(parent), Text.list(known));
      problems.add(Problem.onLine(tag.line(), cause));
      return;
    }
    EReference holder = found.get();
    EObject child = EcoreUtil.create(holder.getEReferenceType());
    if (holder.isMany()) {
      children(parent, holder).addUnique(child);
    } else if (parent.eIsSet(holder)) {
      problems.add(Problem.onLine(tag.line(), Texts.of("read.twice", tag.name())));
      return;
    } else {
      parent.eSet(holder, child);
    }
    fill(child, tag);
  }

  private void resolve(Link link) {
    String name = link.reference().getName();
    if (!elements.containsKey(link.id())) {
      report(link.owner(), Texts.of("read.unknownReference", name, excerpt(link.id())));
      return;
    }
    Element target = elements.get(link.id());
    if (link.reference().getEReferenceType().isInstance(target)) {
      link.owner().eSet(link.reference(), target);
    } else {
      report(link.owner(), Texts.of("read.wrongReference", name, Places.label(target)));
    }
  }

  private void report(EObject object, Text cause) {
    Text named = Text.join(": ", List.of(Text.verbatim(Places.label(object)), cause));
    problems.add(Problem.onLine(lines.getOrDefault(object, 0), named));
  }

  private static String tagOf(EReference holder) {
    return ExtendedMetaData.INSTANCE.getName(holder);
  }

  private static String excerpt(String text) {
    return text.length() <= 60 ? text : text.substring(0, 60) + "…";
  }

  @SuppressWarnings("unchecked")
  private static InternalEList<EObject> children(EObject parent, EReference holder) {
    return (InternalEList<EObject>) parent.eGet(holder);
  }
}
