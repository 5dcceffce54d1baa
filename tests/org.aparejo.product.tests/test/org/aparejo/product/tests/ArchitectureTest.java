package org.aparejo.product.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** A bundle may use only those of the layers before its own. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("base"),
          List.of("model", "pictures", "solver", "tables"),
          List.of("core"),
          List.of("hazard", "mechanics", "editing"),
          List.of("analysis", "dxf", "lab", "works", "cost"),
          List.of(
              "checks.building",
              "checks.manual",
              "checks.nsr10",
              "checks.ntc",
              "checks.asce41",
              "fem",
              "drawing",
              "optimiser"),
          List.of("checks.ais410", "report", "portfolio", "lessons", "kit", "sdk"),
          List.of("cli", "ui"));

  private static JavaClasses all;

  @BeforeAll
  static void load() throws IOException {
    all =
        new ClassFileImporter()
            .importPaths(
                Checkout.bundles().stream()
                    .map(bundle -> bundle.resolve("target/classes"))
                    .toList());
  }

  private static String[] packages(Stream<String> bundles) {
    return bundles.map(bundle -> "org.aparejo." + bundle + "..").toArray(String[]::new);
  }

  @Test
  void dependenciesPointOneWay() {
    classes()
        .that()
        .resideInAPackage("org.aparejo..")
        .should()
        .resideInAnyPackage(packages(LAYERS.stream().flatMap(List::stream)))
        .check(all);
    for (int layer = 0; layer < LAYERS.size(); layer++) {
      for (String bundle : LAYERS.get(layer)) {
        Stream<String> barred =
            Stream.concat(LAYERS.stream().skip(layer).flatMap(List::stream), Stream.of("testing"));
        noClasses()
            .that()
            .resideInAnyPackage(packages(Stream.of(bundle)))
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(packages(barred.filter(other -> !other.equals(bundle))))
            .check(all);
      }
    }
  }

  @Test
  void onlyTheUiSeesSwt() {
    noClasses()
        .that()
        .resideInAPackage("org.aparejo..")
        .and()
        .resideOutsideOfPackage("org.aparejo.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.eclipse.swt..",
            "org.eclipse.jface..",
            "org.eclipse.ui..",
            "org.eclipse.gef..",
            "org.eclipse.draw2d..")
        .check(all);
    noClasses()
        .that()
        .resideOutsideOfPackage("org.aparejo.pictures")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.awt..")
        .check(all);
  }

  @Test
  void nothingAfterThePlanTouchesTheModel() {
    noClasses()
        .that()
        .resideInAnyPackage(
            packages(
                Stream.of(
                    "base",
                    "core.plan",
                    "core.finding",
                    "hazard",
                    "mechanics",
                    "analysis",
                    "checks",
                    "drawing",
                    "report")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse.emf..", "org.aparejo.model..")
        .check(all);
  }

  @Test
  void theWorkbenchsBundlesPointOneWayToo() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.aparejo.ui.ide..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.aparejo.ui.ide..")
        .check(all);
    noClasses()
        .that()
        .resideOutsideOfPackages("org.aparejo.ui.ide..", "org.aparejo.ui.plan..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.aparejo.ui.plan..")
        .check(all);
  }

  @Test
  void oneLoaderReadsTheRegistry() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.aparejo.core.loader")
        .should()
        .dependOnClassesThat()
        .haveSimpleName("IConfigurationElement")
        .check(all);
  }
}
