package org.aparejo.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** What no compiler holds: translations, schemas and the metamodel's documentation. */
class SourcesTest {
  private static Properties load(Path file) throws IOException {
    Properties properties = new Properties();
    properties.load(new StringReader(Files.readString(file)));
    return properties;
  }

  private static Map<String, Set<String>> argumentsByKey(Path file) throws IOException {
    Properties texts = load(file);
    return texts.stringPropertyNames().stream()
        .collect(
            Collectors.toMap(
                key -> key,
                key ->
                    Pattern.compile("\\{\\d}")
                        .matcher(texts.getProperty(key))
                        .results()
                        .map(MatchResult::group)
                        .collect(Collectors.toSet())));
  }

  private static List<Element> elements(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static Element xml(Path file) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(file.toFile())
        .getDocumentElement();
  }

  @Test
  void everyTextExistsInBothLanguagesWithTheSameArguments() throws IOException {
    List<Path> catalogs = Checkout.files("(messages|plugin)\\.properties");
    assertThat(catalogs).isNotEmpty();
    for (Path english : catalogs) {
      Path spanish = english.resolveSibling(english.getFileName().toString().replace(".", "_es."));
      assertThat(argumentsByKey(spanish)).as("%s", spanish).isEqualTo(argumentsByKey(english));
    }
  }

  @Test
  void everyKeyThatTheCodeSpellsOutExists() throws IOException {
    Pattern use =
        Pattern.compile(
            "(?:Texts\\.of|Words\\.of|Words\\.text|misuse|complain)\\(\\s*\"([^\"]+)\"\\s*[,)]");
    for (Path bundle : Checkout.bundles()) {
      Set<String> keys = new HashSet<>();
      Set<String> used = new HashSet<>();
      for (Path file : Checkout.files("messages\\.properties|.*\\.java")) {
        if (file.startsWith(bundle) && file.toString().endsWith(".java")) {
          use.matcher(Files.readString(file)).results().forEach(match -> used.add(match.group(1)));
        } else if (file.startsWith(bundle)) {
          keys.addAll(load(file).stringPropertyNames());
        }
      }
      used.removeAll(keys);
      assertThat(used).as("%s", bundle).isEmpty();
    }
  }

  @Test
  void theBuiltInsFollowTheSchemas() throws Exception {
    Map<String, List<Element>> attributes = new HashMap<>();
    for (Path schema : Checkout.files(".*\\.exsd")) {
      String point = "org.aparejo.core." + schema.getFileName().toString().replace(".exsd", "");
      elements(xml(schema), "element")
          .forEach(
              element ->
                  attributes.put(
                      point + element.getAttribute("name"), elements(element, "attribute")));
    }
    for (Path plugin : Checkout.files("plugin\\.xml")) {
      for (Element extension : elements(xml(plugin), "extension")) {
        String point = extension.getAttribute("point");
        for (Element element :
            point.startsWith("org.aparejo.core.") ? elements(extension, "*") : List.<Element>of()) {
          List<Element> declared = attributes.get(point + element.getTagName());
          assertThat(declared)
              .allMatch(
                  each ->
                      !each.getAttribute("use").equals("required")
                          || element.hasAttribute(each.getAttribute("name")));
          assertThat(declared)
              .filteredOn(each -> element.hasAttribute(each.getAttribute("name")))
              .hasSize(element.getAttributes().getLength());
        }
      }
    }
  }

  @Test
  void everyPartOfTheMetamodelIsDocumented() throws Exception {
    Element ecore = xml(Checkout.files("casa\\.ecore").get(0));
    for (String tag : List.of("eClassifiers", "eStructuralFeatures", "eLiterals")) {
      assertThat(elements(ecore, tag))
          .isNotEmpty()
          .allMatch(
              part ->
                  elements(part, "details").stream()
                      .anyMatch(
                          detail ->
                              detail.getAttribute("key").equals("documentation")
                                  && detail.getParentNode().getParentNode() == part));
    }
  }
}
