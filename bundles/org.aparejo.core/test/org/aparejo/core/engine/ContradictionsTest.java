package org.aparejo.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.model.casa.House;
import org.aparejo.model.file.HouseFile;
import org.aparejo.model.file.LoadedHouse;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContradictionsTest {
  private static final Engine ENGINE = new Runner(Contributions.of(Registries.of()));

  private static void assertRefusedOnLineTwo(String content, String cause)
      throws BadInputException {
    LoadedHouse loaded = HouseFile.parse(Houses.xml(Houses.MASONRIES + content));
    BadInputException refusal =
        catchThrowableOfType(
            BadInputException.class, () -> ENGINE.evaluate(loaded, Optional.empty(), List.of()));
    assertThat(refusal).hasMessageContaining(cause);
    assertThat(refusal.problems().get(0).line()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <masonry id='x' density='1.8'/>                   | in tonnes
      <masonry id='x' strength='60'/>                   | in kgf/cm²
      <masonry id='x' unitStrength='6' strength='20'/>  | in kgf/cm²
      <masonry id='x' shearStrength='2'/>               | in kgf/cm²
      <masonry id='x' slidingStrength='2.5'/>           | in kgf/cm²
      <site slope='0.35'/>                              | if it is a fraction
      <storey id='P'><slab id='s' kind='concrete' deadLoad='0.35' outline='0,0 1,0 1,1'/></storey> | in tonnes
      """)
  void aValueThatCanOnlyBeInAnotherUnit(String element, String cause) throws Exception {
    assertRefusedOnLineTwo("\n" + element, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <wall id='w' from='0,1' to='3,1' thickness='-0.1'/>                     | thickness is -0.1
      <wall id='w' from='0,1' to='3,1' thickness='12'/>                       | thickness is 12
      <wall id='w' from='0,1' to='3,1'/>                                      | thickness is missing
      <wall id='w' from='0,1' to='0,1' thickness='0.1'/>                      | no length
      <wall id='w' from='0,1' to='3000,1' thickness='0.1'/>                   | in metres
      <wall id='w' from='3,0' to='6,0' thickness='0.1'/>                      | overlaps wall S
      <wall id='w' from='4,0' to='0,0' thickness='0.1'/>                      | overlaps wall S
      <wall id='w' from='1,0.05' to='2,0.05' thickness='0.1'/>                | overlaps wall S
      <wall id='w' from='0,1' to='1,1' thickness='0.1'><opening id='v' kind='door' offset='0.5' width='0.9'/></wall> | outside its wall
      <wall id='w' from='0,1' to='1,1' thickness='0.1'><opening id='v' kind='door' width='0.9' height='3'/></wall>   | outside its wall
      <wall id='w' from='0,1' to='3,1' thickness='0.1'><opening id='u' kind='door' width='1'/><opening id='v' kind='door' offset='0.5' width='1'/></wall> | overlaps opening u
      <slab id='s' kind='light' outline='5,0 7,2 7,0 5,2'/>                   | crosses itself
      <slab id='s' kind='light' outline='5,0 7,2'/>                           | three corners
      <slab id='s' kind='light' outline='3,0 7,0 7,2'/>                       | overlaps slab L
      <slab id='s' kind='light' outline='5,0 7,0 7,2'><void outline='5,0 5,2 7,2'/></slab> | outside its slab
      <slab id='s' kind='light' outline='5,0 7,0 7,2'><void outline='5,0 7,0 7,2'/></slab> | no area
      """)
  void inAStorey(String element, String cause) throws Exception {
    assertRefusedOnLineTwo(Houses.storey("P1", Houses.room(""), "\n", element), cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <jacket wall='p' kind='plaster' faces='2' thickness='0.015'/>            | already plastered
      <jacket wall='p' kind='plaster' faces='1' side='left' thickness='0.015'/> | already plastered
      <jacket wall='S' kind='mesh' faces='2' thickness='0.03'/><jacket wall='S' offset='3' kind='mesh' faces='1' thickness='0.03'/> | two jackets
      <jacket wall='S' kind='mesh' faces='1' side='left' thickness='0.03'/><jacket wall='S' kind='mesh' faces='1' side='left' thickness='0.03'/> | two jackets
      <jacket wall='S' offset='3' length='2' kind='mesh' faces='1' thickness='0.03'/> | outside wall S
      <leaf wall='S' masonry='m' thickness='0.1'/><leaf wall='S' masonry='m' thickness='0.1'/> | second leaf
      <removal element='S'/><tieBeam wall='S'/>                                | this scheme removes
      <removal element='P1'/>                                                  | only upper storeys
      <removal element='m'/>                                                   | cannot be removed
      <addition storey='P1'><wall id='n' from='1,0' to='3,0' thickness='0.1'/></addition> | overlaps wall S
      <tieBeam wall='other'/>                                                  | only exists in scheme Q
      <answer item='1.1'/><answer item='1.1'/>                                 | answered twice
      """)
  void inASchemeEvenIfItIsNotChosen(String measures, String cause) throws Exception {
    String plastered =
        "<wall id='p' from='0,2' to='4,2' thickness='0.1' plasterFaces='1' plasterSide='left'/>";
    String other =
        "<scheme id='Q'><addition storey='P1'><wall id='other' from='0,1' to='4,1' thickness='0.1'/></addition></scheme>";
    assertRefusedOnLineTwo(
        Houses.storey("P1", Houses.room(""), plastered)
            + other
            + "<scheme id='R'>\n"
            + measures
            + "</scheme>",
        cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <cut element='K1' outline='0,0 1,0 1,1'/>                      | K1 is none of these
          <cut element='n' outline='0,0 2,0 2,4 0,4'/>                   | n is none of these
          <cut element='S1' outline='0,1 1,1 1,2'/>                      | does not reach S1
          <cut element='L1' outline='5,0 6,0 6,1'/>                      | does not reach L1
          <cut element='L1' outline='0,0 1,1 1,0 0,1'/>                  | crosses itself
          <removal element='S1'/><cut element='S1' outline='1,-1 2,-1 2,1 1,1'/> | this scheme removes
          <joint from='1,1' to='1,1' width='0.05'/>                      | no length
          <patch slab='L1' outline='0,0 1,0 1,1'/>                       | a void of slab L1
          <patch slab='L1' outline='0,0 1,0'/>                           | three corners
          <openingChange opening='U' offset='0'/><openingChange opening='U' width='0.5'/> | U is new, or another
          <infill opening='U'/><openingChange opening='U' width='0.5'/>  | U is new, or another
          <openingChange opening='nd' width='0.5'/>                      | nd is new
          <openingChange opening='V' offset='3.5'/>                      | ends at 4.5 m
          <openingChange opening='V' height='1.5'/>                      | top is at 2.5 m
          <openingChange opening='V' offset='1'/>                        | overlaps opening U
          <breach wall='M'><opening id='b' kind='door' offset='2.9' width='0.8'/></breach> | overlaps opening V
          <breach wall='S1'><opening id='b' kind='door' offset='3.5' width='0.8'/></breach> | outside its wall S1
          <breach wall='S1'><opening id='b' kind='door' width='0.8' height='2.5'/></breach> | top is at 2.5 m
          <breach wall='n'><opening id='b' kind='door' width='0.8' height='2.5'/></breach> | top is at 2.5 m
          <footing wall='S2'/>                                           | S2 is not an existing wall
          <footing wall='n'/>                                            | n is not an existing wall
          <parapetChange parapet='A' height='1'/>                        | only lower it
          <parapetChange parapet='A' height='0.5'/><parapetChange parapet='A' braced='true'/> | A is new, or another
          <parting wall='S1'/>                                           | not marked as shared
          <removal element='S1'/><work kind='x' element='S1'/>           | this scheme removes
          """)
  void inAnAlteration(String measures, String cause) throws Exception {
    String storeys =
        Houses.storey(
                "P1",
                Houses.room("1"),
                Houses.columns("K", "0,0"),
                Houses.wall("M", "2,0", "2,4", Houses.door("U", 0.5, 1), Houses.window("V", 2, 1)))
            + Houses.storey(
                "P2",
                Houses.room("2"),
                "<parapet id='A' from='0,0' to='4,0' thickness='0.12' height='0.9'/>");
    String added =
        "<addition storey='P1'>"
            + Houses.wall("n", "1,0", "1,4", Houses.door("nd", 0.5, 1))
            + "</addition>";
    assertRefusedOnLineTwo(
        storeys + "<scheme id='R'>" + added + "\n" + measures + "</scheme>", cause);
  }

  @Test
  void aLotThatCrossesItselfAndAGableOfNoLength() throws Exception {
    assertRefusedOnLineTwo("\n<lot outline='0,0 4,4 4,0 0,4'/>", "crosses itself");
    assertRefusedOnLineTwo(
        Houses.storey("P1", "\n<gable id='G' from='1,1' to='1,1' thickness='0.1' height='1'/>"),
        "no length");
  }

  @Test
  void wallsFaceToFaceAndJacketsEndToEndAreNoContradiction() throws Exception {
    String jacket =
        "<jacket wall='S' offset='%s' length='2' kind='mesh' faces='2' thickness='0.03'/>";
    House house =
        Houses.of(
            Houses.storey("P1", Houses.room(""), Houses.wall("w", "0,-0.12", "4,-0.12")),
            "<scheme id='R'>",
            jacket.formatted(0),
            jacket.formatted(2),
            "</scheme>");
    assertThat(Planner.plan(house, Optional.of("R")).walls()).hasSize(5);
    assertThatThrownBy(() -> Planner.plan(house, Optional.of("X")))
        .hasMessageContaining("the house has R");
  }
}
