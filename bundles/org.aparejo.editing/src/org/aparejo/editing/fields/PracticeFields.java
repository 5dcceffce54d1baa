package org.aparejo.editing.fields;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.aparejo.core.plan.Parameter;
import org.aparejo.core.works.Practice;
import org.aparejo.editing.Edit;
import org.aparejo.model.casa.House;

/**
 * The figures of usual practice as fields of the house. An empty one stands for its usual value.
 */
public final class PracticeFields {
  private final ParameterFields parameters = new ParameterFields();
  private final List<Practice> practices;
  private final House house;

  /** Kinds of work may share a figure, which is then one field. */
  public PracticeFields(List<Practice> declared, House house) {
    practices =
        declared.stream()
            .collect(
                Collectors.toMap(
                    practice -> ParameterFields.name(practice.parameter()),
                    practice -> practice,
                    (first, again) -> first,
                    LinkedHashMap::new))
            .values()
            .stream()
            .toList();
    this.house = house;
  }

  public List<Field> fields() {
    return parameters.of(
        practices.stream().map(Practice::parameter).toList(), house, List.of(), true);
  }

  public boolean holds(Parameter parameter) {
    return practices.stream()
        .anyMatch(
            practice ->
                ParameterFields.name(practice.parameter()).equals(ParameterFields.name(parameter)));
  }

  /** The usual value of one of its fields, as that field would show it. */
  public String usual(Field field, Notation notation) {
    Practice practice =
        practices.stream()
            .filter(
                each -> ParameterFields.name(each.parameter()).equals(field.feature().getName()))
            .findFirst()
            .orElseThrow();
    return notation
        .units()
        .show(practice.usual(), practice.parameter().unit(), notation.language());
  }

  public Edit set(Field field, Optional<Object> value) {
    return parameters.set(field, value);
  }

  /** Takes them all back to their usual values. */
  public Edit reset() {
    return new Edit(
        Names.TEXTS.text("practice.reset"),
        () -> {
          fields().forEach(field -> set(field, Optional.empty()).change().get());
          return List.of();
        });
  }
}
