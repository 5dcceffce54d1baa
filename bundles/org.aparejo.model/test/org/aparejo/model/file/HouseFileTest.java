package org.aparejo.model.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Language;
import org.aparejo.model.casa.Assessment;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.House;
import org.aparejo.model.validation.Places;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HouseFileTest {
  private static final Path EVERY_FEATURE =
      Path.of(System.getProperty("aparejo.root"), "tests/fixtures/format-2.casa");
  private static final String OPEN = "<casa:House xmlns:casa='urn:aparejo:casa:1' name='Ñ'>\n";
  private static final String CLOSE = "\n</casa:House>";

  @TempDir Path folder;

  private static Problem refusal(byte[] content) {
    return catchThrowableOfType(BadInputException.class, () -> HouseFile.read(content))
        .problems()
        .get(0);
  }

  private static void assertRefused(String xml, int line, String cause) {
    Problem problem = refusal(xml.getBytes(StandardCharsets.UTF_8));
    assertThat(problem.cause().in(Language.ENGLISH)).contains(cause);
    assertThat(problem.cause().in(Language.SPANISH))
        .isNotEqualTo(problem.cause().in(Language.ENGLISH));
    assertThat(problem.line()).isEqualTo(line);
  }

  @Test
  void theFixtureUsesEveryFeatureOfTheMetamodel() throws Exception {
    Set<EStructuralFeature> unused = new HashSet<>();
    for (EClassifier type : CasaPackage.eINSTANCE.getEClassifiers()) {
      unused.addAll(type instanceof EClass each ? each.getEStructuralFeatures() : List.of());
    }
    for (EObject object : Places.contents(HouseFile.read(EVERY_FEATURE).house())) {
      object.eClass().getEAllStructuralFeatures().stream()
          .filter(object::eIsSet)
          .forEach(unused::remove);
    }
    assertThat(unused).extracting(EStructuralFeature::getName).isEmpty();
  }

  @Test
  void everyFeatureIsSavedAsItWasRead() throws Exception {
    Path saved = folder.resolve("copia ñ.casa");
    HouseFile.save(HouseFile.read(EVERY_FEATURE).house(), saved);
    assertThat(saved).hasSameBinaryContentAs(EVERY_FEATURE);
    assertThat(folder.toFile().list()).containsExactly("copia ñ.casa");
  }

  @Test
  void aFormatOneHouseIsSavedWithOnlyItsNamespaceChanged() throws Exception {
    Path old = EVERY_FEATURE.resolveSibling("format-1.casa");
    assertThat(HouseFile.toXml(HouseFile.read(old).house()))
        .isEqualTo(Files.readString(old).replace("urn:aparejo:casa:1", "urn:aparejo:casa:2"));
  }

  /** The fixture's fingerprint was computed by release 0.1.0. */
  @Test
  void anAssessmentRecordedInFormatOneStaysCurrentEvenOnceSaved() throws Exception {
    House house = HouseFile.read(EVERY_FEATURE.resolveSibling("format-1-assessed.casa")).house();
    House saved = HouseFile.parse(HouseFile.toXml(house)).house();
    assertThat(Fingerprint.isOutdated(house.getAssessments().get(0), house)).isFalse();
    assertThat(Fingerprint.isOutdated(saved.getAssessments().get(0), saved)).isFalse();
    saved.getAcceptedReadings().add("ais410.thin-walls");
    assertThat(Fingerprint.isOutdated(saved.getAssessments().get(0), saved)).isTrue();
  }

  @Test
  void emfsOwnLoaderReadsWhatWeWrite() throws Exception {
    House house = HouseFile.read(EVERY_FEATURE).house();
    // EMF reads a space or # in a reference as a list or a URI.
    Places.contents(house).stream()
        .filter(Element.class::isInstance)
        .map(Element.class::cast)
        .forEach(each -> each.setId(each.getId().replaceAll("[ #]", "_")));
    org.eclipse.emf.ecore.resource.Resource resource =
        new org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl(
            org.eclipse.emf.common.util.URI.createURI("x.casa"));
    resource.load(
        new ByteArrayInputStream(HouseFile.toXml(house).getBytes(StandardCharsets.UTF_8)),
        Map.of("EXTENDED_META_DATA", true));
    assertThat(EcoreUtil.equals(resource.getContents().get(0), house)).isTrue();
  }

  @Test
  void aHouseThatWouldNotOpenAgainIsNotSaved() throws Exception {
    Path file = Files.writeString(folder.resolve("a.casa"), "before");
    House house = HouseFile.read(EVERY_FEATURE).house();
    house.getMasonries().clear();
    assertThatThrownBy(() -> HouseFile.save(house, file)).isInstanceOf(BadInputException.class);
    assertThat(file).hasContent("before");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false"})
  void readsByTheBytesWhateverTheDeclarationSays(String charset, boolean mark) throws Exception {
    String xml =
        (mark ? "\uFEFF" : "")
            + ("<?xml version='1.0' encoding='UTF-8'?>\n" + OPEN + CLOSE).replace("\n", "\r\n");
    assertThat(HouseFile.read(xml.getBytes(charset)).house().getName()).isEqualTo("Ñ");
  }

  @Test
  void aLegacyCodePageIsReadOnlyIfDeclared() throws Exception {
    assertThat(refusal((OPEN + CLOSE).getBytes("windows-1252")).cause().in(Language.ENGLISH))
        .contains("not valid UTF-8");
    byte[] declared =
        ("<?xml version='1.0' encoding='windows-1252'?>" + OPEN + CLOSE).getBytes("windows-1252");
    assertThat(HouseFile.read(declared).house().getName()).isEqualTo("Ñ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <storey id='a' height='NaN'/>                        | finite number
      <storey id='a' height='1e999'/>                      | finite number
      <storey id='a' height='2,4'/>                        | decimal point
      <storey id='a' heigth='2'/>                          | unknown attribute
      <floor/>                                             | unknown element
      <site/><site/>                                       | a second <site>
      <site soil='G'/>                                     | one of A, B
      <site slopeStudy='maybe'/>                           | one of true, false
      <storey id='a'/><masonry id='a'/>                    | repeated
      <storey id='a'><wall id='w' masonry='x'/></storey>   | unknown reference
      <storey id='a'><wall id='w' masonry='a'/></storey>   | another kind
      <storey id='a'><wall id='w' from='1'/></storey>      | a point x,y
      <storey id='a'>text</storey>                         | stray text
      <storey id='a' id='b'/>                              | not well formed
      """)
  void tellsTheLineAndCause(String content, String cause) {
    assertRefused(OPEN + content + CLOSE, 2, cause);
  }

  @Test
  void refusesWhatIsNoWholeHouseOfThisFormat() {
    assertRefused(" \n", 1, "empty");
    assertRefused("hello", 1, "not a house");
    assertRefused("<html/>", 1, "not a house");
    assertRefused(OPEN + "<storey id='a", 2, "cut short");
    assertRefused((OPEN + "<unheardOf/>" + CLOSE).replace(":1'", ":3'"), 1, "newer");
    assertRefused("<!DOCTYPE x [<!ENTITY a 'b'>]>\n" + OPEN + CLOSE, 1, "DOCTYPE");
  }

  @Test
  void refusesPastTheLimitsAndNotAtThem() throws Exception {
    IntFunction<String> storeys = n -> OPEN + "<storey/>".repeat(n) + CLOSE;
    IntFunction<String> walls = n -> OPEN + "<storey>" + "<wall/>".repeat(n) + "</storey>" + CLOSE;
    assertThat(HouseFile.parse(storeys.apply(10)).house().getStoreys()).hasSize(10);
    assertThat(HouseFile.parse(walls.apply(5000)).house().getStoreys().get(0).getWalls())
        .hasSize(5000);
    assertRefused(storeys.apply(11), 2, "more than 10 storeys");
    assertRefused(walls.apply(5001), 2, "more than 5000 walls");
    assertRefused(OPEN + " ".repeat(20_000_000) + CLOSE, 0, "20 MB");
  }

  @Test
  void migrationsRunInOrderFromTheFilesVersion() throws Exception {
    Function<String, UnaryOperator<Tag>> appending =
        suffix -> tag -> new Tag(tag.namespace(), tag.name() + suffix, 1, Map.of(), List.of());
    Formats formats =
        new Formats(List.of(appending.apply("2"), appending.apply("3"), appending.apply("4")));
    assertThat(
            formats.upgrade(new Tag("urn:aparejo:casa:2", "House", 1, Map.of(), List.of())).name())
        .isEqualTo("House34");
  }

  @Test
  void anAssessmentIsOutdatedByAnEditButNotByAnotherAssessment() throws Exception {
    House house = HouseFile.read(EVERY_FEATURE).house();
    Assessment assessment = CasaFactory.eINSTANCE.createAssessment();
    assessment.setFingerprint(Fingerprint.of(house));
    house.getAssessments().add(assessment);
    assertThat(Fingerprint.isOutdated(assessment, house)).isFalse();
    house.getStoreys().get(0).setHeight(2.5);
    assertThat(Fingerprint.isOutdated(assessment, house)).isTrue();
  }
}
