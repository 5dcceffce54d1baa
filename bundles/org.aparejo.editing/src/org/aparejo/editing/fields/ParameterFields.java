package org.aparejo.editing.fields;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Parameter;
import org.aparejo.editing.Edit;
import org.aparejo.model.casa.Extensible;
import org.aparejo.model.casa.House;
import org.aparejo.model.file.PluginData;
import org.aparejo.model.validation.Range;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Plug-ins' parameters as fields. Each is an attribute of a class made for it, so that it reads and
 * refuses what any other does.
 */
public final class ParameterFields {
  private static final String LABEL = "label";

  private final Map<EStructuralFeature, Parameter> parameters = new HashMap<>();
  private final Map<List<String>, EAttribute> attributes = new HashMap<>();
  private final Map<EStructuralFeature, List<EObject>> owners = new HashMap<>();

  /**
   * Those that all the objects have, and the house's own. They replace the fields that it gave
   * before.
   */
  public List<Field> of(
      List<Parameter> declared, House house, List<EObject> objects, boolean withHouse) {
    List<Field> fields = new ArrayList<>();
    for (Parameter parameter : declared) {
      List<EObject> held =
          parameter.owner() == Parameter.Owner.HOUSE && withHouse ? List.of(house) : objects;
      if (!held.isEmpty()
          && held.stream()
              .allMatch(
                  object -> object.eClass().getName().equalsIgnoreCase(parameter.owner().name()))) {
        EAttribute attribute =
            attributes.computeIfAbsent(
                List.of(parameter.plugin(), parameter.key()), unused -> attribute(parameter));
        parameters.put(attribute, parameter);
        owners.put(attribute, held);
        fields.add(
            new Field(
                attribute,
                held.stream()
                    .map(owner -> standIn(attribute, parameter, (Extensible) owner))
                    .toList()));
      }
    }
    return fields;
  }

  /** Of one of its fields, or else of any other. */
  public Edit set(Field field, Optional<Object> value) {
    if (!parameters.containsKey(field.feature())) {
      return field.set(value);
    }
    Parameter parameter = parameters.get(field.feature());
    List<EObject> held = owners.get(field.feature());
    return new Edit(
        field.label(),
        () -> {
          held.forEach(
              owner ->
                  PluginData.set(
                      (Extensible) owner,
                      parameter.plugin(),
                      parameter.key(),
                      value.map(number -> Numbers.exact((Double) number))));
          return held;
        });
  }

  /** Of the feature of its field. */
  static String name(Parameter parameter) {
    return parameter.plugin() + "." + parameter.key();
  }

  /** Empty for a feature of the metamodel. */
  static Optional<Text> label(EStructuralFeature feature) {
    return Optional.ofNullable(feature.getEAnnotation(LABEL))
        .map(words -> language -> words.getDetails().get(language.code()));
  }

  private static EObject standIn(EAttribute attribute, Parameter parameter, Extensible owner) {
    EObject object = EcoreUtil.create(attribute.getEContainingClass());
    PluginData.get(owner, parameter.plugin(), parameter.key())
        .map(Parameter::parse)
        .orElse(OptionalDouble.empty())
        .ifPresent(value -> object.eSet(attribute, value));
    return object;
  }

  private static EAttribute attribute(Parameter parameter) {
    EAttribute attribute = EcoreFactory.eINSTANCE.createEAttribute();
    attribute.setName(name(parameter));
    attribute.setEType(EcorePackage.Literals.EDOUBLE_OBJECT);
    Language.ALL.forEach(
        language ->
            EcoreUtil.setAnnotation(
                attribute, LABEL, language.code(), parameter.label().in(language)));
    new Range(parameter.least(), parameter.most(), parameter.unit()).annotate(attribute);
    EClass type = EcoreFactory.eINSTANCE.createEClass();
    type.getEStructuralFeatures().add(attribute);
    EcoreFactory.eINSTANCE.createEPackage().getEClassifiers().add(type);
    return attribute;
  }
}
