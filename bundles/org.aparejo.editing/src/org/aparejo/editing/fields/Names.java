package org.aparejo.editing.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.SchemeName;
import org.aparejo.editing.Parts;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.MortarType;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.SoilProfile;
import org.aparejo.model.validation.Places;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What the metamodel's classes, features and literals are called. */
public final class Names {
  static final Catalog TEXTS = new Catalog(Names.class);

  private Names() {}

  public static Text of(EClass type) {
    return TEXTS.text(type.getName());
  }

  /** A name for its own class wins over the one that features of that name share. */
  public static Text of(EStructuralFeature feature) {
    String own = feature.getEContainingClass().getName() + "." + feature.getName();
    return ParameterFields.label(feature)
        .orElseGet(() -> TEXTS.text(TEXTS.has(own) ? own : feature.getName()));
  }

  /** As one class calls a feature that it inherits. */
  static Text of(EClass type, EStructuralFeature feature) {
    String own = type.getName() + "." + feature.getName();
    return TEXTS.has(own) ? TEXTS.text(own) : of(feature);
  }

  public static Text of(Enumerator literal) {
    return literal instanceof SoilProfile || literal instanceof MortarType
        ? Text.verbatim(literal.getLiteral())
        : TEXTS.text("is." + literal.getLiteral());
  }

  /** Its kind, and whatever tells it from others of its kind. */
  public static Text describe(EObject object) {
    if (object instanceof House) {
      return of(object.eClass());
    }
    return Text.join(" ", List.of(of(object.eClass()), tell(object)));
  }

  /** A problem with the object, in the names of the screen instead of those of the file. */
  public static Text reword(Text problem, EObject object) {
    String prefix = Places.label(object) + ": ";
    Text name = describe(object);
    EClass type = object.eClass();
    return language -> {
      String text = problem.in(language);
      if (!text.startsWith(prefix)) {
        return text;
      }
      String cause = text.substring(prefix.length());
      for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
        // A fault in one value starts with that attribute's name, or in Spanish may end with it.
        String pattern = "^" + feature.getName() + "(?= )|(?<=^falta )" + feature.getName() + "$";
        cause =
            cause.replaceFirst(
                pattern, Matcher.quoteReplacement("\"" + of(feature).in(language) + "\""));
      }
      return name.in(language) + ": " + cause;
    };
  }

  /** What tells it from others of its kind. */
  public static Text tell(EObject object) {
    List<Text> words = new ArrayList<>();
    for (String name :
        List.of(
            "id", "name", "item", "key", "path", "mark", "date", "method", "rule", "wall",
            "opening", "slab", "storey", "element")) {
      EStructuralFeature feature = object.eClass().getEStructuralFeature(name);
      Object value = feature == null ? null : object.eGet(feature);
      if (value != null && object instanceof Scheme scheme && name.equals("name")) {
        words.add(SchemeName.of(scheme));
      } else if (value != null) {
        words.add(
            Text.verbatim(
                value instanceof EObject target ? Parts.nameOf(target) : value.toString()));
      }
    }
    return Text.join(" ", words);
  }
}
