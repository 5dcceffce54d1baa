package org.aparejo.cost;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Step;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.Recipe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PriceDraftTest {
  private static final PlanWork TEN_M3_DUG =
      PlanWork.of(
          new Heading(new Catalog(PriceList.class), "dig", 1),
          "P1",
          "A",
          Optional.of(Step.given("V", Text.EMPTY, Unit.CUBIC_METRE.of(10), Text.EMPTY)),
          Recipe.NOTHING.with(PriceItem.DIG, 1));

  @TempDir Path folder;

  private static PriceDraft.Shown type(PriceDraft draft, String key, String letters) {
    PriceDraft.Entry entry =
        draft.entries().stream().filter(each -> each.key().equals(key)).findFirst().orElseThrow();
    draft.type(entry, letters);
    return draft.shown(entry);
  }

  @Test
  void theCostFollowsEachEdit() {
    PriceDraft draft = new PriceDraft(PriceList.example(), List.of(TEN_M3_DUG));
    type(draft, "input-helper", "100.000");
    assertThat(draft.bill().wholeCost()).hasValue(265_550);
    // 10·0.28·100 000·1.05.
    assertThat(type(draft, "dig", "auto").remark().in(Language.ENGLISH)).isEqualTo("Assumed");
    assertThat(draft.bill().wholeCost()).hasValue(294_000);
    type(draft, "dig", "$ 30.000");
    assertThat(draft.bill().wholeCost()).hasValue(300_000);
    type(draft, "dig", "");
    assertThat(draft.bill().wholeCost()).isEmpty();
    type(draft, "dig", "26555");
    type(draft, "input-helper", "auto");
    assertThat(draft.isChanged()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "dig,0",
    "dig,=1+1",
    "dig,USD 7",
    "input-helper,''",
    "rate-profit,-1",
    "rate-profit,0.05",
    "crew-masons,1.5"
  })
  void aBadValueIsRefusedAndStopsTheSaving(String key, String letters) {
    PriceDraft draft = new PriceDraft(PriceList.example(), List.of(TEN_M3_DUG));
    assertThat(type(draft, key, letters).refused()).isTrue();
    assertThat(draft.obstacle()).isPresent();
    assertThat(draft.prices().listing()).isEqualTo(PriceList.example().listing());
    assertThat(type(draft, key, "2").refused()).isFalse();
    assertThat(draft.obstacle()).isEmpty();
  }

  @Test
  void savingKeepsEveryPriceAndReplacesNoFile() throws Exception {
    String own =
        "En miles de pesos\nkey;unit;precio\nplaster;m2;0,132015\nrepoint;m2;\n=firm-bolt;un;15\ninput-cement;bulto;35\n";
    Path file = Files.writeString(folder.resolve("precios.csv"), own);
    PriceDraft draft = new PriceDraft(PriceList.read(file), List.of());
    type(draft, "rate-contingency", "0,5 %");

    Path saved = PriceWriter.saveNew(draft.prices(), folder, "precios");
    assertThat(saved).hasFileName("precios-2.csv").content().doesNotContain("=");
    assertThat(file).hasContent(own);
    PriceList again = PriceList.read(saved);
    assertThat(again.listing()).isEqualTo(draft.prices().listing());
    assertThat(again.of(PriceItem.PLASTER)).hasValue(132.015);
    assertThat(again.of(PriceItem.REPOINT)).isEmpty();
    assertThat(again.of(new PriceItem("firm-bolt", Unit.EACH, Text.EMPTY))).hasValue(15_000);
    assertThat(again.rates().of(Input.CONTINGENCY)).isEqualTo(0.5);
  }
}
