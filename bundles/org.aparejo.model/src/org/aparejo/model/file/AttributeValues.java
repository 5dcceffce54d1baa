package org.aparejo.model.file;

import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.model.internal.Literals;
import org.aparejo.model.internal.Texts;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reads an attribute's text strictly, and says what it should have looked like. */
final class AttributeValues {
  private AttributeValues() {}

  static Object parse(EAttribute attribute, String text) {
    EDataType type = attribute.getEAttributeType();
    if (attribute.isMany()) {
      return Literals.words(text).stream().distinct().toList();
    }
    return switch (type.getName()) {
      case "EString" -> text;
      case "EDouble", "EDoubleObject" -> Literals.number(text);
      default -> EcoreUtil.createFromString(type, text.strip());
    };
  }

  static Text expected(EAttribute attribute) {
    EDataType type = attribute.getEAttributeType();
    if (type instanceof EEnum choices) {
      List<String> literals =
          choices.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
      return Texts.of("expected.choice", Text.list(literals));
    }
    return switch (type.getName()) {
      case "EBoolean", "EBooleanObject" -> Texts.of("expected.choice", "true, false");
      case "EInt" -> Texts.of("expected.integer");
      case "Point" -> Texts.of("expected.point");
      case "Outline" -> Texts.of("expected.outline");
      case "Date" -> Texts.of("expected.date");
      case "Importance" -> Texts.of("expected.importance");
      default -> Texts.of("expected.number");
    };
  }
}
