package org.aparejo.checks.nsr10;

import static org.aparejo.checks.nsr10.Checked.box;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.model.casa.Column;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.SlabKind;
import org.aparejo.model.casa.SlabSupport;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Publication;
import org.aparejo.testing.TestFiles;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TitleETest {

  private static House withSouthWall(String... openings) {
    return Checked.designed(
        Houses.storey(
            "P1",
            Houses.room("")
                .replace(Houses.wall("S", "0,0", "4,0"), Houses.wall("S", "0,0", "4,0", openings)),
            Houses.columns("K", "0,0", "4,0", "4,4", "0,4", "1,0", "2,0")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bogota-informal", "corner-lot", "popayan-confined"})
  void agreesWithASeparateProgram(String house) {
    Checked checked = Checked.byE(Houses.example(house));
    List<String[]> rows =
        TestFiles.text(TestFiles.fixture("title-e.csv"))
            .lines()
            .map(line -> line.split(","))
            .filter(row -> row[0].equals(house))
            .toList();
    assertThat(rows)
        .hasSize(checked.all("confined-length").size() + checked.all("symmetry").size());
    for (String[] row : rows) {
      Comparison figures = checked.figures(row[1], row[2] + " " + row[3]);
      assertThat(figures.provided()).isCloseTo(Double.parseDouble(row[4]), within(0.00005));
      assertThat(figures.required()).isCloseTo(Double.parseDouble(row[5]), within(0.00005));
    }
  }

  /** The AIS manual for masonry houses, p. 1-26: 6 × 6 m, Aa = 0.25, 110 mm. */
  @ParameterizedTest
  @CsvSource({
    "1,P1,false,6.9,6.873",
    "1,P1,true,4.6,4.582",
    "2,P2,false,6.9,6.873",
    "2,P2,true,4.6,4.582",
    "2,P1,false,13.7,13.745",
    "2,P1,true,11.5,11.455"
  })
  void theAisExample(int storeys, String storey, boolean lightRoof, double printed, double exact) {
    House house = box(storeys, 6, 6, 0.11, 0.25);
    house
        .getStoreys()
        .get(storeys - 1)
        .getSlabs()
        .get(0)
        .setKind(lightRoof ? SlabKind.LIGHT : SlabKind.CONCRETE);
    double lengthM = Checked.byE(house).figures("confined-length", storey + " X").required();
    Publication.AIS_MANUAL.within(
        "Confined wall on %s of %d, %s roof, m"
            .formatted(storey, storeys, lightRoof ? "light" : "concrete"),
        printed,
        lengthM,
        0.05);
    assertThat(lengthM).isCloseTo(exact, within(0.0005));
  }

  /** The 2015 retrofit manual, under item 4.4: 100 m², Aa = 0.15, 120 mm. */
  @Test
  void theRetrofitManualsExample() {
    Checked checked = Checked.byE(box(2, 10, 10, 0.12, 0.15));
    assertThat(checked.figures("confined-length", "P2 X").required()).isCloseTo(10.8, within(0.05));
    // It doubles its rounded 10.8; unrounded, the figure is 21.67.
    assertThat(checked.figures("confined-length", "P1 X").required())
        .isCloseTo(2600.0 / 120, within(1e-9))
        .isCloseTo(21.6, within(0.1));
  }

  @ParameterizedTest
  @CsvSource({
    "0.03,4", "0.05,4", "0.06,8", "0.1,8", "0.15,13", "0.2,17", "0.25,21", "0.3,25", "0.31,30",
    "0.35,30", "0.4,33"
  })
  void moTakesTheHigherRow(double aa, double mo) {
    assertThat(Checked.byE(box(1, 4, 4, 0.16, aa)).figures("confined-length", "P1 X").required())
        .isCloseTo(mo / 10, within(1e-9));
  }

  @Test
  void whatItDoesNotCover() {
    assertThat(Checked.byE(box(1, 4, 4, 0.15, 0.45)).one("confined-length", "P1 X"))
        .matches(
            finding ->
                finding.verdict() == Verdict.OUT_OF_SCOPE
                    && finding.message().in(Language.ENGLISH).contains("Title D"));
    assertThat(Checked.byE(box(3, 4, 4, 0.15, 0.2)).of("scope")).isEqualTo(Verdict.OUT_OF_SCOPE);
    House house = box(2, 3, 3, 0.15, 0.2);
    assertThat(Checked.byE(house).verdict()).isEqualTo(Verdict.PASS);
    house.getStoreys().get(0).getSlabs().get(0).setKind(SlabKind.LIGHT);
    assertThat(Checked.byE(house).of("diaphragm")).isEqualTo(Verdict.OUT_OF_SCOPE);
    house.getSite().setImportance(1.1);
    assertThat(Checked.byE(house).of("scope")).isEqualTo(Verdict.OUT_OF_SCOPE);
  }

  @Test
  void aShortPierDoesNotCountAndUpstairsOnlyWhatStandsOnACountedOne() {
    String corners = "0,0;4,0;4,4;0,4;";
    String lower =
        Houses.room("1")
            .replace(
                Houses.wall("S1", "0,0", "4,0"),
                Houses.wall("S1", "0,0", "4,0", Houses.door("v", 0.79, 1)));
    String upper =
        Houses.room("2")
            .replace(Houses.wall("N2", "4,4", "0,4"), Houses.wall("N2", "1.9,4", "0,4"));
    Checked checked =
        Checked.byE(
            Checked.designed(
                Houses.storey(
                    "P1", lower, Houses.columns("K", (corners + "0.79,0;1.79,0").split(";"))),
                Houses.storey("P2", upper, Houses.columns("J", (corners + "1.9,4").split(";")))));
    assertThat(checked.figures("confined-length", "P1 X").provided()).isCloseTo(6.21, within(1e-9));
    // The north wall keeps less than half of its length.
    assertThat(checked.figures("confined-length", "P2 X").provided()).isCloseTo(2.21, within(1e-9));
    assertThat(checked.figures("one-plane", "P1").provided()).isEqualTo(4);
    assertThat(checked.of("one-plane")).isEqualTo(Verdict.FAIL);
  }

  @Test
  void asymmetryNamesTheLeastWallToLeaveOut() throws Exception {
    String inner =
        Houses.wall("a", "0.5,3.6", "3.5,3.6")
            + Houses.wall("b", "1,3.2", "3,3.2")
            + Houses.wall("c", "1.5,2.8", "2.5,2.8");
    House house =
        Checked.designed(
            Houses.storey(
                "P1",
                Houses.room(""),
                inner,
                Houses.columns(
                    "K", "0,0", "4,0", "4,4", "0,4", "0.5,3.6", "3.5,3.6", "1,3.2", "3,3.2",
                    "1.5,2.8", "2.5,2.8")));
    assertThat(Checked.byE(house).figures("symmetry", "P1 X").provided())
        .isCloseTo(8.0 / 14 / 4, within(1e-9));
    Houses.wall(house, "S").setTo(new Point(3.5, 0));
    Checked.part(house, "K2", Column.class).setAt(new Point(3.5, 0));
    house
        .getStoreys()
        .get(0)
        .getColumns()
        .add(EcoreUtil.copy(Checked.part(house, "K2", Column.class)));
    house.getStoreys().get(0).getColumns().get(10).setId("K11");
    Checked.part(house, "K11", Column.class).setAt(new Point(4, 0));
    // 9/13.5/4 = 0.167. Without c it is 8.2/12.5/4 = 0.164, and without b 6.6/11.5/4 = 0.143.
    Finding symmetry = Checked.byE(house).one("symmetry", "P1 X");
    assertThat(symmetry.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(symmetry.elements()).containsExactly("b");
    Siting siting = Siting.of(Checked.ENGINE, Planner.plan(house));
    assertThat(siting.leaveOut()).isEqualTo(Map.of("P1", List.of("b")));
    assertThat(siting.byDepartment(Verdict.PASS)).isEmpty();
    assertThat(siting.balanced().orElseThrow().mo()).isCloseTo(8 * 120 / 16.0, within(1e-9));
    assertThat(Text.join(" ", siting.summary()).in(Language.ENGLISH))
        .contains(
            "leave out b.", "Without those piers", "passes in 0 of 1123", "it fails: ", "Symmetry");
  }

  @ParameterizedTest
  @CsvSource({
    "1,0.3,P1,110",
    "1,0.2,P1,100",
    "1,0.1,P1,95",
    "2,0.3,P1,110",
    "2,0.3,P2,100",
    "2,0.2,P1,110",
    "2,0.2,P2,95",
    "2,0.1,P1,110",
    "2,0.1,P2,95"
  })
  void theLeastThickness(int storeys, double hazard, String storey, double millimetres) {
    House house = box(storeys, 3, 3, 0.09, 0.05);
    house.getSite().setAv(hazard);
    Finding finding = Checked.byE(house).one("thickness", storey);
    assertThat(finding.comparison().orElseThrow().required()).isEqualTo(millimetres);
    assertThat(finding.fixes())
        .singleElement()
        .matches(fix -> fix.amount() == millimetres / 1000 && fix.elements().size() == 4);
  }

  @Test
  void slendernessAndFreeLengthAtTheirLimits() {
    assertThat(Checked.byE(box(1, 3.36, 3, 0.096, 0.2)).rules(Verdict.FAIL))
        .containsExactly("thickness");
    assertThat(Checked.byE(box(1, 3.36, 3, 0.095, 0.2)).rules(Verdict.FAIL))
        .containsExactly("thickness", "slenderness", "column-spacing");
  }

  @Test
  void openings() {
    Checked sound = Checked.byE(withSouthWall(Houses.door("v", 1, 1)));
    assertThat(Stream.of("opening-size", "opening-place", "opening-frame").map(sound::of))
        .containsOnly(Verdict.PASS);
    assertThat(Checked.byE(withSouthWall(Houses.window("v", 1, 2))).of("opening-size"))
        .isEqualTo(Verdict.FAIL);
    assertThat(Checked.byE(withSouthWall(Houses.window("v", 1, 1.9))).of("opening-size"))
        .isEqualTo(Verdict.PASS);
    assertThat(Checked.byE(withSouthWall(Houses.door("v", 1, 1.7))).of("opening-size"))
        .isEqualTo(Verdict.FAIL);
    assertThat(Checked.byE(withSouthWall(Houses.door("v", 0.1, 0.9))).of("opening-place"))
        .isEqualTo(Verdict.FAIL);
    assertThat(
            Checked.byE(withSouthWall(Houses.window("v", 1, 0.5), Houses.window("w", 2, 0.5)))
                .of("opening-place"))
        .isEqualTo(Verdict.FAIL);
    assertThat(
            Checked.byE(withSouthWall(Houses.door("v", 0.5, 1.2), Houses.window("w", 2.25, 0.5)))
                .of("opening-place"))
        .isEqualTo(Verdict.FAIL);
    assertThat(
            Checked.byE(withSouthWall(Houses.door("v", 0.5, 1.2), Houses.window("w", 2.3, 0.5)))
                .of("opening-place"))
        .isEqualTo(Verdict.PASS);
    assertThat(Checked.byE(withSouthWall(Houses.door("v", 1, 1.3))).of("opening-frame"))
        .isEqualTo(Verdict.FAIL);
  }

  @ParameterizedTest
  @CsvSource({
    "false,3,simple,0.15,PASS",
    "false,3,simple,0.14,FAIL",
    "false,3,continuous,0.125,PASS",
    "false,3.1,continuous,0.14,FAIL",
    "false,3,,0.14,OPEN",
    "false,3,,0.12,FAIL",
    "false,1,cantilever,0.09,FAIL",
    "false,4.1,simple,0.4,FAIL",
    "true,4.5,continuous,0.28,PASS",
    "true,4.5,simple,0.28,FAIL",
    "true,5.6,simple,0.5,FAIL"
  })
  void slabDepth(boolean ribbed, double spanM, String support, double depthM, Verdict verdict) {
    House house = box(1, 3, 3, 0.12, 0.2);
    Slab slab = house.getStoreys().get(0).getSlabs().get(0);
    slab.setRibbed(ribbed);
    slab.setSpan(spanM);
    slab.setThickness(depthM);
    slab.setLiveLoad(1.8);
    slab.unsetSupport();
    Optional.ofNullable(support).map(SlabSupport::get).ifPresent(slab::setSupport);
    assertThat(Checked.byE(house).of("slab-depth")).isEqualTo(verdict);
  }

  @Test
  void tieElementsAndFoundation() {
    House house = box(1, 3, 3, 0.12, 0.2);
    house.getSections().get(0).setBars(3);
    assertThat(Checked.byE(house).of("tie-columns")).isEqualTo(Verdict.FAIL);
    house.getSections().get(0).setBar(4);
    house.getSections().get(1).setDepth(0.1);
    house.getSections().get(2).setWidth(0.25);
    assertThat(Checked.byE(house).verdict())
        .as("a solid slab holds the beam")
        .isEqualTo(Verdict.PASS);
    house.getStoreys().get(0).getSlabs().get(0).setRibbed(true);
    assertThat(Checked.byE(house).of("tie-beams")).isEqualTo(Verdict.FAIL);
    House two = box(2, 3, 3, 0.12, 0.2);
    two.getSections().get(2).setWidth(0.25);
    two.getFoundation().setUndersideDepth(0.45);
    assertThat(Checked.byE(two).rules(Verdict.FAIL))
        .containsExactly("foundation-beams", "foundation-depth");
  }

  @Test
  void slopesNeedPiersAndThenAStudy() {
    House house = box(1, 3, 3, 0.12, 0.2);
    house.getSite().setSlope(21.0);
    assertThat(Checked.byE(house).rules(Verdict.OPEN)).containsExactly("item-slope-piers");
    house.getSite().setSlope(31.0);
    assertThat(Checked.byE(house).of("slope")).isEqualTo(Verdict.FAIL);
    house.getSite().setSlopeStudy(true);
    assertThat(Checked.byE(house).of("slope")).isEqualTo(Verdict.PASS);
  }
}
