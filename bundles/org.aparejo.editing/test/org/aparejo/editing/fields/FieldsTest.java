package org.aparejo.editing.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Unit;
import org.aparejo.editing.Refusal;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.SlabKind;
import org.aparejo.model.file.HouseFile;
import org.aparejo.model.validation.Places;
import org.aparejo.model.validation.ValueRules;
import org.aparejo.testing.Houses;
import org.aparejo.testing.TestFiles;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SI|3,45|m|3.45",
        "SI|12 cm|m|0.12",
        "SI|115mm|m|0.115",
        "KGF_CM|12|m|0.12",
        "KGF_CM|2.4 m|m|2.4",
        "SI|1,250|m|1.25",
        "KGF_CM|350|kPa|3.4323275",
        "SI|20 kgf/cm2|MPa|1.96133",
        "SI|1800 kg/m³|kN/m³|17.65197",
        "SI|-74,08°|°|-74.08",
        "SI|8 %|%|8",
        "SI|12°|%|21.26",
        "SI|45 grados|%|100"
      })
  void aQuantityTakesACommaAndAUnit(Units units, String text, String unit, double value) {
    assertThat(units.read(text, new Unit(unit))).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"abc|m", "3 kPa|m", "1.200,5|m", "NaN|m", "1e3|m", "1.800 kgf/m3|kN/m³", "3 4|m"})
  void aDoubtfulQuantityIsRefused(String text, String unit) {
    assertThatThrownBy(() -> Units.SI.read(text, new Unit(unit))).isInstanceOf(Refusal.class);
  }

  @ParameterizedTest
  @CsvSource({"SI,en", "KGF_CM,es"})
  void everyFeatureHasANameAndReadsBackAsItIsShown(Units units, String code) throws Exception {
    Language language = Language.of(code).orElseThrow();
    House house = HouseFile.read(TestFiles.fixture("format-1.casa")).house();
    Notation notation = new Notation(units, language);
    for (EObject object : Places.contents(house)) {
      assertThat(Names.describe(object).in(language)).doesNotContain("!");
      for (Field field : Field.of(List.of(object))) {
        assertThat(field.label().in(language)).doesNotContain("!");
        if (field.isChoice()) {
          assertThat(field.choices(house))
              .noneMatch(choice -> choice.label().in(language).contains("!"))
              .anyMatch(choice -> choice.value().equals(field.value()));
        } else if (field.value().orElse(null) instanceof Double value) {
          assertThat((Double) notation.read(field, notation.show(field)).orElseThrow())
              .isCloseTo(value, withinPercentage(0.001));
        } else if (!field.isFlag()) {
          assertThat(notation.read(field, notation.show(field))).isEqualTo(field.value());
        }
      }
    }
  }

  @Test
  void aProblemIsToldInTheScreensNames() {
    House house = Houses.of(Houses.storey("P1", "<wall id='w' from='0,0' thickness='-1'/>"));
    List<String> told =
        ValueRules.check(house).stream()
            .map(
                problem ->
                    Names.reword(problem.cause(), Houses.wall(house, "w")).in(Language.SPANISH))
            .toList();
    assertThat(told).hasSize(2).allMatch(text -> text.startsWith("Muro w: "));
    assertThat(String.join(" ", told)).contains("\"Hasta (x; y)\"", "\"Espesor\"");
  }

  @Test
  void aValueOutOfRangeIsRefusedInTheUnitsShown() {
    Field thickness =
        new Field(
            CasaPackage.Literals.WALL__THICKNESS, List.of(CasaFactory.eINSTANCE.createWall()));
    assertThatThrownBy(() -> new Notation(Units.KGF_CM, Language.ENGLISH).read(thickness, "0,12"))
        .hasMessage("Thickness must be from 2 cm to 100 cm.");
  }

  @Test
  void aSlabThatChangesItsKindForgetsItsWeightAndDepth() {
    Slab slab = Houses.all(Houses.of(Houses.rooms(1, false)), Slab.class).get(0);
    slab.setThickness(0.1);
    Field kind = new Field(CasaPackage.Literals.SLAB__KIND, List.of(slab));
    kind.set(Optional.of(SlabKind.CONCRETE)).change().get();
    assertThat(slab.getDeadLoad()).isEqualTo(3);

    kind.set(Optional.of(SlabKind.LIGHT)).change().get();
    assertThat(slab.getDeadLoad()).isZero();
    assertThat(slab.getThickness()).isNull();
  }
}
