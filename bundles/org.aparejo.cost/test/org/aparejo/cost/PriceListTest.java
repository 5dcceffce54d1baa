package org.aparejo.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Step;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.Recipe;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PriceListTest {
  @TempDir Path folder;

  private PriceList read(String text, String charset) throws Exception {
    return PriceList.read(
        Files.write(folder.resolve("p.csv"), text.replace("¶", "\r\n").getBytes(charset)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      value = {
        "key,unit,price¶plaster,m2,29488.5¶steel,kg,6590@UTF-8",
        "item,work,unit,cop¶190109,x,m2,\"29,488.50\"¶120101,\"a, b\",kg,\"6,590\"¶7,other,gl,?@UTF-8",
        "Precios de año 2024;;¶¶Código;Unidad;Valor unitario ($)¶190109;M²;$ 29.488,50¶;;¶120101;Kg;$ 6.590@windows-1252",
        "\uFEFFCLAVE\tUND\tPRECIO¶Plaster\tm2\t29488,5¶STEEL \tkg\t6 590@UTF-16LE",
        "\uFEFFsep=;¶clave;unidad;precio¶plaster;m2;29488,50¶steel;kg;6590¶mesh;kg;¶chase;ml;N/A@UTF-8"
      })
  void listsAsPeopleSaveThem(String text, String charset) throws Exception {
    assertThat(read(text, charset).listing().items())
        .isEqualTo(Map.of(PriceItem.PLASTER, 29488.5, PriceItem.STEEL, 6590.0));
  }

  @Test
  void aWorkbookWithACoverSheet() throws Exception {
    Path file = folder.resolve("p.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      book.newWorksheet("Portada").value(0, 0, "Lista de marzo");
      Worksheet sheet = book.newWorksheet("Precios");
      List<String> heads = List.of("Código", "Unidad", "Precio (MXN)");
      heads.forEach(head -> sheet.value(2, 1 + heads.indexOf(head), head));
      sheet.value(4, 1, 190109);
      sheet.value(4, 2, "m²");
      sheet.value(4, 3, 132.015);
    }
    PriceList list = PriceList.read(file);
    assertThat(list.listing().items()).isEqualTo(Map.of(PriceItem.PLASTER, 132.015));
    assertThat(list.currency()).isEqualTo("MXN");
    assertThat(list.source().in(Language.ENGLISH)).isEqualTo("p.xlsx. Lista de marzo");

    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 900));
    assertThatThrownBy(() -> PriceList.read(file)).hasMessageContaining("cut, damaged");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      value = {
        "key,unit,price¶plaster,m2,0@2@not a price over zero",
        "key,unit,price¶¶plaster,m2,-5@3@not a price over zero",
        "key,unit,price¶plaster,m2,=A1*2@2@not a price over zero",
        "key,unit,price¶plaster,m2,29,488¶mesh,kg,1¶steel,kg,1@2@more cells than the header",
        "key,unit,price¶steel,ton,6590000@2@priced by the kg",
        "key,unit,price¶mesh,kg,1¶mesh,kg,2@3@another price",
        "key,unit,price,price¶mesh,kg,1,2@1@Two columns",
        "key,unit,price¶\"mesh,kg,1@2@never closed",
        "key,unit,price¶mesh,kg,1¶input-cement,kg,640@3@priced by the bag",
        "key,unit,price¶mesh,kg,1¶input-cement,bulto,@3@Write auto",
        "key,unit,price¶mesh,kg,1¶rate-profit,%,0.05@3@not a percentage",
        "key,unit,price¶mesh,kg,1¶rate-profit,%,101@3@not a percentage",
        "key,unit,price¶mesh,kg,1¶crew-masons,un,0@3@whole number of workers",
        "key,unit,price (COP)¶mesh,kg,1¶steel,kg,USD 2@3@both COP and USD",
        "key;unit;precio (miles)¶plaster;m2;29,488@2@decimals or thousands",
        "key,unit,price (MXN)¶plaster,m2,auto@0@nothing can be built up",
        "key,unit,price¶gold,kg,1@0@No row has a price",
        "a,b¶1,2@0@No header"
      })
  void aDoubtfulListIsRefusedAtItsLine(String text, int line, String cause) {
    assertThatThrownBy(() -> read(text, "UTF-8"))
        .isInstanceOfSatisfying(
            BadInputException.class,
            bad -> {
              assertThat(bad.problems().get(0).line()).isEqualTo(line);
              assertThat(bad.problems().get(0).cause().in(Language.ENGLISH)).contains(cause);
            });
  }

  /** Three anchors of 15 000 and 0.5 kg of steel each: 3·(15 000 + 3000). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "wall-anchor;und;15.000@54000",
        "Wall-Anchor;;15000¶wall-anchor;un;15000@54000",
        "wall-anchor;kg;15000@",
        "wall-anchor;un;15000¶wall-anchor;un;9000@"
      })
  void aPluginsOwnKeyIsPricedUnlessItsRowIsDoubtful(String rows, Double cost) throws Exception {
    PriceItem anchor = new PriceItem("wall-anchor", Unit.NONE, Text.verbatim("Anchor"));
    PlanWork work =
        PlanWork.of(
            new Heading(new Catalog(PriceList.class), "anchor", 1),
            "P1",
            "A",
            Optional.of(Step.given("n", Text.EMPTY, Unit.NONE.of(3), Text.EMPTY)),
            Recipe.NOTHING.with(anchor, 1).with(PriceItem.STEEL, 0.5));
    Bill bill = new Bill(List.of(work), read("clave;unidad;precio¶steel;kg;6000¶" + rows, "UTF-8"));
    assertThat(bill.wholeCost())
        .isEqualTo(cost == null ? OptionalDouble.empty() : OptionalDouble.of(cost));
  }

  @Test
  void theExampleReadsBackTheSame() throws Exception {
    assertThat(read(PriceList.exampleCsv(), "UTF-8").listing())
        .isEqualTo(PriceList.example().listing());
    assertThat(PriceList.example().prices()).containsOnlyKeys(PriceItem.STANDARD);
  }

  @Test
  void theExampleReadsTheSameByItsCodesAlone() throws Exception {
    PriceList byCode = read(PriceList.exampleCsv().replace("key,code", "name,code"), "UTF-8");
    assertThat(byCode.listing().items()).hasSize(26);
    assertThat(byCode.prices()).isEqualTo(PriceList.example().prices());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "key;unit;Precio (miles de pesos)¶plaster;m2;29,5@29500",
        "key;unit;Precio en miles¶plaster;m2;29,5@29500",
        "key;unit;Price (COP x 1.000)¶plaster;m2;29,5@29500",
        "key;unit;Price ($000)¶plaster;m2;29.5@29500",
        "Cifras en miles de pesos¶key;unit;precio¶plaster;m2;29,5@29500",
        "Prices in thousands¶key;unit;price¶plaster;m2;1.029,5@1029500",
        "key;unit;precio (millones)¶plaster;m2;0,0295@29500",
        "Miles Builders¶key;unit;price¶plaster;m2;29500@29500",
        "Obra de 30 millones de pesos¶key;unit;price¶plaster;m2;29500@29500",
        "Mortero de 3000 psi, $ 1.000.000¶key;unit;price¶plaster;m2;29500@29500"
      })
  void aListThatCountsThousandsSaysSo(String text, double price) throws Exception {
    PriceList list = read(text + "¶rate-profit;%;8", "UTF-8");
    assertThat(list.of(PriceItem.PLASTER)).hasValue(price);
    assertThat(list.rates().of(Input.PROFIT)).isEqualTo(8);
  }

  @Test
  void aListWithoutTheNewerItemsHasThemBuiltUpButNotThoseItLeavesEmpty() throws Exception {
    PriceList list = read("key,unit,price¶plaster,m2,29488¶repoint,m2,", "UTF-8");
    // 0.28·90 700·1.05 for tools.
    assertThat(list.of(PriceItem.DIG)).hasValue(26_666);
    assertThat(list.analysis(PriceItem.DIG).isAssumed()).isTrue();
    assertThat(list.of(PriceItem.REPOINT)).isEmpty();
    assertThat(list.of(PriceItem.JACKET_CONCRETE)).isEmpty();
  }

  @Test
  void aListInAnotherCurrencyHasNoPesosMixedIn() throws Exception {
    // The ratios are 0.004, 0.005 and 0.009; the chase is still the example's and does not count.
    String rows =
        "key,unit,price (MXN)¶steel,kg,26.36¶plaster,m2,147.44¶mesh,kg,70.01¶chase,m,7128";
    PriceList list = read(rows, "UTF-8");
    // 0.28·(90 700·0.005)·1.05.
    assertThat(list.of(PriceItem.DIG)).hasValue(133.33);
    assertThat(Text.join(" ", new Budget(new Bill(List.of(), list)).notes()).in(Language.ENGLISH))
        .contains("times 0.005", "1 of its prices", "Colombia's rule");
    // The list's own wage is not scaled: 0.28·500·1.05.
    assertThat(read(rows + "¶input-helper,jornal,500", "UTF-8").of(PriceItem.DIG)).hasValue(147);
  }

  @Test
  void everyItemAndInputHasItsTexts() {
    for (Language language : Language.ALL) {
      assertThat(PriceItem.STANDARD)
          .allMatch(item -> PriceList.example().analysis(item).scope().in(language).endsWith("."));
      assertThat(Input.ALL)
          .noneMatch(
              input -> (input.label().in(language) + input.unit().in(language)).contains("!"));
    }
  }
}
