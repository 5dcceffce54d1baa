package org.aparejo.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.testing.Publication;
import org.aparejo.testing.TestFiles;
import org.junit.jupiter.api.Test;

class DocsTest {
  private static final Path DOCS = Checkout.ROOT.resolve("docs");

  private static final String VALIDATION =
      """
      # Validation

      The tests write this page, and fail if a figure leaves its tolerance. Agreement with a publication shows that we work its method as
      it does, and not that the method is safe: see [predictions against wall tests](laboratory.md) and [what is not covered](not-covered.md).
      Each method's page lists the printed values that we hold to be wrong, and what was compared with other programs.
      In the manual's item 4.4, the 9.8 and 4.8 below correct its 9.7 and 4.9, and its lengths take CN as 1.5.
      """;

  private static List<Path> files(Path folder, String pattern) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.getFileName().toString().matches(pattern)).toList();
    }
  }

  private static List<MatchResult> matches(String pattern, Path page) {
    return Pattern.compile(pattern).matcher(TestFiles.text(page)).results().toList();
  }

  private static String squeezed(String code) {
    return code.strip().replaceAll("\\s+", " ");
  }

  @Test
  void theGuidesCodeIsTheExamplesOwn() throws IOException {
    String examples =
        files(Checkout.ROOT.resolve("examples"), ".*\\.(java|lesson)|plugin\\.xml").stream()
            .map(file -> squeezed(TestFiles.text(file)))
            .collect(Collectors.joining("\n"));
    for (String page : List.of("plugins.md", "lessons.md")) {
      assertThat(matches("(?s)```\\w+\n(.*?)```", DOCS.resolve(page)))
          .map(block -> squeezed(block.group(1)))
          .isNotEmpty()
          .allMatch(examples::contains);
    }
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    List<Path> pages = new ArrayList<>(files(DOCS, ".*\\.md"));
    pages.add(Checkout.ROOT.resolve("README.md"));
    for (Path page : pages) {
      for (MatchResult link : matches("]\\(([^)#:]*)(?:#([^)]+))?\\)", page)) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("%s", page).exists();
        if (link.group(2) != null) {
          assertThat(matches("(?m)^#+ (.+)", target))
              .as("%s", page)
              .map(heading -> heading.group(1).toLowerCase(Locale.ROOT).replace(' ', '-'))
              .contains(link.group(2));
        }
      }
    }
  }

  @Test
  void theValidationPageIsWhatTheTestsFound() throws IOException {
    List<String> rows = new ArrayList<>();
    for (Path bundle : Checkout.bundles()) {
      if (Files.exists(bundle.resolve(Publication.NOTES))) {
        rows.addAll(Files.readAllLines(bundle.resolve(Publication.NOTES)));
      }
    }
    StringBuilder page = new StringBuilder(VALIDATION);
    for (Publication source : Publication.values()) {
      page.append(
          "\n## "
              + source.citation()
              + "\n\n| Value | Printed | Ours | Tolerance |\n| --- | --- | --- | --- |\n");
      rows.stream()
          .filter(row -> row.startsWith(source.name() + "\t"))
          .sorted()
          .forEach(
              row ->
                  page.append(
                      row.substring(source.name().length()).replace("\t", " | ").strip() + " |\n"));
    }
    Path made = Files.writeString(Checkout.ROOT.resolve("target/validation.md"), page);
    assertThat(DOCS.resolve("validation.md"))
        .as("Copy %s over it", made)
        .hasSameTextualContentAs(made);
  }
}
