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
    assertThat(read(text, charset).prices())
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
    assertThat(list.prices()).isEqualTo(Map.of(PriceItem.PLASTER, 132.015));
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
  void theExampleReadsTheSameByItsCodesAlone() throws Exception {
    PriceList byCode = read(PriceList.exampleCsv().replace("key,code", "name,code"), "UTF-8");
    assertThat(PriceList.example().prices()).containsAllEntriesOf(byCode.prices());
    assertThat(byCode.prices()).hasSize(26);
  }
}
