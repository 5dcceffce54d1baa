package org.aparejo.editing.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.editing.Edit;
import org.aparejo.editing.Parts;
import org.aparejo.editing.Refusal;
import org.aparejo.editing.Slabs;
import org.aparejo.model.casa.Answer;
import org.aparejo.model.casa.Assessment;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.OpeningKind;
import org.aparejo.model.casa.Slab;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** One feature of one or more objects, which are edited together. */
public record Field(EStructuralFeature feature, List<EObject> objects) {
  private static final Set<String> GEOMETRY = Set.of("from", "to", "at", "outline", "angle");

  private static final Set<String> SWING = Set.of("opensRight", "hingedAtEnd");

  /** One of the values that a field can be picked from. With no value, it is left unknown. */
  public record Choice(Text label, Optional<Object> value) {}

  /** The fields that all the objects have. */
  public static List<Field> of(List<EObject> objects) {
    if (objects.isEmpty()) {
      return List.of();
    }
    return objects.get(0).eClass().getEAllStructuralFeatures().stream()
        .filter(feature -> !(feature instanceof EReference holder && holder.isContainment()))
        .filter(feature -> objects.stream().allMatch(feature.getEContainingClass()::isInstance))
        .filter(feature -> objects.size() == 1 || feature != CasaPackage.Literals.ELEMENT__ID)
        .filter(
            feature ->
                !SWING.contains(feature.getName())
                    || objects.stream()
                        .allMatch(
                            each ->
                                each instanceof Opening door && door.getKind() == OpeningKind.DOOR))
        .map(feature -> new Field(feature, objects))
        .toList();
  }

  public Text label() {
    return objects.isEmpty() ? Names.of(feature) : Names.of(objects.get(0).eClass(), feature);
  }

  public boolean isGeometry() {
    return GEOMETRY.contains(feature.getName());
  }

  /** A recorded assessment is evidence: only who signed it may be changed. */
  public boolean isReadOnly() {
    return Parts.around(objects.get(0), Assessment.class).isPresent()
        && feature != CasaPackage.Literals.ASSESSMENT__ENGINEER;
  }

  public boolean isFlag() {
    return type() == boolean.class;
  }

  public boolean isChoice() {
    return feature instanceof EReference
        || feature.getEType() instanceof EEnum
        || type() == Boolean.class;
  }

  /** Whether the objects differ in it. */
  public boolean isMixed() {
    return objects.stream().map(this::valueOf).distinct().count() > 1;
  }

  /** Empty if it is unknown or mixed. */
  public Optional<Object> value() {
    return isMixed() ? Optional.empty() : valueOf(objects.get(0));
  }

  public List<Choice> choices(House house) {
    List<Choice> choices =
        new ArrayList<>(
            feature.isRequired()
                ? List.of()
                : List.of(new Choice(Names.TEXTS.text("is.unknown"), Optional.empty())));
    if (feature instanceof EReference reference) {
      Parts.all(house, Element.class).stream()
          .filter(reference.getEReferenceType()::isInstance)
          .forEach(
              target ->
                  choices.add(
                      new Choice(
                          reference.getEReferenceType().isAbstract()
                              ? Names.describe(target)
                              : Names.tell(target),
                          Optional.of(target))));
    } else if (feature.getEType() instanceof EEnum literals) {
      literals
          .getELiterals()
          .forEach(
              each ->
                  choices.add(
                      new Choice(Names.of(each.getInstance()), Optional.of(each.getInstance()))));
    } else {
      Stream.of(true, false)
          .forEach(
              each -> choices.add(new Choice(Names.TEXTS.text("is." + each), Optional.of(each))));
    }
    return choices;
  }

  /** With no value, it is left out of the file. */
  public Edit set(Optional<Object> value) {
    return new Edit(
        label(),
        () -> {
          if (value.isEmpty() && feature.isRequired()) {
            throw new Refusal(Names.TEXTS.text("refusal.required", label()));
          }
          for (EObject object : objects) {
            if (feature == CasaPackage.Literals.ELEMENT__ID) {
              requireFreeId(object, value.orElseThrow());
            }
            if (!value.equals(valueOf(object))) {
              value.ifPresentOrElse(
                  given -> object.eSet(feature, given), () -> object.eUnset(feature));
              forgetWhatItOutdates(object);
            }
          }
          return objects;
        });
  }

  private void forgetWhatItOutdates(EObject changed) {
    if (changed instanceof Slab slab && feature == CasaPackage.Literals.SLAB__KIND) {
      Slabs.forgetBuild(slab);
    }
    if (changed instanceof Answer answer && feature == CasaPackage.Literals.ANSWER__VERDICT) {
      answer.setTakenFrom(null);
    }
  }

  Class<?> type() {
    return feature.getEType().getInstanceClass();
  }

  private Optional<Object> valueOf(EObject object) {
    // EMF gives an unset enum its first literal, and an unset number zero; neither was said.
    boolean hasDefault = feature.getDefaultValueLiteral() != null || isFlag();
    return object.eIsSet(feature) || hasDefault
        ? Optional.ofNullable(object.eGet(feature))
        : Optional.empty();
  }

  private static void requireFreeId(EObject object, Object id) {
    if (id.toString().startsWith("//")
        || Parts.all(EcoreUtil.getRootContainer(object), Element.class).stream()
            .anyMatch(other -> other != object && id.equals(other.getId()))) {
      throw new Refusal(Names.TEXTS.text("refusal.id", id));
    }
  }
}
