package org.aparejo.product.tests;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The compiled API, as one line for each thing that a plug-in may rely on. */
final class Signatures {
  /** Marks what a plug-in's subclass has to implement. */
  static final String DEMANDS = " demands ";

  final List<String> packages;
  final List<JavaClass> types;

  Signatures() throws IOException {
    packages =
        Files.readAllLines(Checkout.ROOT.resolve("releng/org.aparejo.sdk.doc/api-packages.txt"));
    types =
        new ClassFileImporter()
                .importPaths(
                    Checkout.bundles().stream()
                        .map(bundle -> bundle.resolve("target/classes"))
                        .toList())
                .stream()
                .filter(type -> packages.contains(type.getPackageName()) && isVisible(type))
                .toList();
  }

  static Stream<JavaMember> members(JavaClass type) {
    return type.getMembers().stream()
        .filter(
            member -> isExposed(member) && !member.getModifiers().contains(JavaModifier.SYNTHETIC));
  }

  Stream<String> lines() {
    return types.stream()
        .flatMap(Signatures::of)
        .map(line -> line.replaceAll("\\b(org\\.aparejo|java\\.lang|java\\.util)\\.", ""));
  }

  private static Stream<String> of(JavaClass type) {
    String name = type.getName();
    return Stream.of(
            Stream.of(name + (type.isInterface() ? " is an interface" : " is a class")),
            Stream.of(name + " is open")
                .filter(line -> !has(type, JavaModifier.FINAL) && !type.isEnum()),
            Stream.of(name + " is concrete").filter(line -> !has(type, JavaModifier.ABSTRACT)),
            Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
                .filter(parent -> !parent.getName().matches("java\\.lang\\.(Object|Record|Enum.*)"))
                .map(parent -> name + " extends " + parent.getName()),
            members(type)
                .filter(member -> !isOfEveryObject(member))
                .map(member -> name + " has " + signature(member)),
            members(type)
                .filter(member -> has(member, JavaModifier.ABSTRACT) && !isOursToImplement(type))
                .map(member -> name + DEMANDS + signature(member)))
        .flatMap(lines -> lines);
  }

  private static String signature(JavaMember member) {
    String kind =
        Stream.of(JavaModifier.PROTECTED, JavaModifier.STATIC)
            .filter(member.getModifiers()::contains)
            .map(modifier -> modifier == JavaModifier.STATIC ? "static " : "protected ")
            .collect(Collectors.joining());
    if (member instanceof JavaCodeUnit code) {
      return kind
          + code.getName()
          + names(code.getParameterTypes())
          + " "
          + code.getReturnType().getName()
          + (code.getExceptionTypes().isEmpty()
              ? ""
              : " throws " + names(code.getExceptionTypes()));
    }
    return kind
        + member.getName()
        + " "
        + ((com.tngtech.archunit.core.domain.JavaField) member).getType().getName();
  }

  private static String names(List<? extends JavaType> types) {
    return types.stream().map(JavaType::getName).collect(Collectors.joining(", ", "(", ")"));
  }

  /** The architecture page tells plug-ins so. */
  private static boolean isOursToImplement(JavaClass type) {
    return type.getPackageName().equals("org.aparejo.model.casa")
        || List.of("Context", "Invocation", "Document", "WorkKinds").contains(type.getSimpleName());
  }

  private static boolean isOfEveryObject(JavaMember member) {
    return member
        .getFullName()
        .matches(".*\\.(toString\\(\\)|hashCode\\(\\)|equals\\(java.lang.Object\\))");
  }

  private static boolean isVisible(JavaClass type) {
    return isExposed(type) && type.getEnclosingClass().map(Signatures::isVisible).orElse(true);
  }

  private static boolean isExposed(HasModifiers part) {
    return has(part, JavaModifier.PUBLIC) || has(part, JavaModifier.PROTECTED);
  }

  private static boolean has(HasModifiers part, JavaModifier modifier) {
    return part.getModifiers().contains(modifier);
  }
}
