package org.aparejo.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.text.Language;
import org.aparejo.core.report.Dossier;
import org.aparejo.core.report.Printing;
import org.aparejo.cost.Budget;
import org.aparejo.report.budget.BudgetDocuments;
import org.aparejo.report.output.Publisher;
import org.aparejo.testing.Houses;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BudgetDocumentsTest {
  private static final String REMEDY =
      "<remedy item='2.1' description='=1+1 &lt;b>Zapatas' cost='800000'/>";
  private static final String WORKS =
      REMEDY + "<tieBeam wall='S1'/><jacket wall='S1' kind='mesh' faces='1' thickness='0.03'/>";

  @TempDir Path folder;

  private Dossier dossier(String measures) throws Exception {
    return Published.dossier(
        Houses.of(
            Houses.storey("P1", Houses.room("1")), "<scheme id='R'>" + measures + "</scheme>"),
        folder,
        "R");
  }

  private List<Row> rows(Dossier dossier, String file, String sheet) throws Exception {
    try (ReadableWorkbook book =
        new ReadableWorkbook(Published.file(dossier, file, Language.ENGLISH).toFile())) {
      return book.findSheet(sheet).orElseThrow().read();
    }
  }

  private static Cell cell(List<Row> rows, String label, int column) {
    return rows.stream()
        .filter(row -> row.getCellText(1).contains(label))
        .findFirst()
        .orElseThrow()
        .getCell(column);
  }

  @Test
  void theTotalHasItsAiuAndTax() throws Exception {
    // 800 000·1.25 + 0.19·40 000.
    assertThat(Published.pages(dossier(REMEDY), Printing.BUDGET, Language.SPANISH).get(0))
        .contains("Administración 15 % COP 120 000 Supuesto", "TOTAL COP 1 007 600");
  }

  @Test
  void theBudgetHasEveryPartAndKeepsAUsersWordsAsWords() throws Exception {
    for (Language language : Language.ALL) {
      String page = Files.readString(Published.file(dossier(WORKS), "budget.html", language));
      assertThat(page)
          .contains("█", "&lt;b&gt;Zapatas", "130403")
          .doesNotContainPattern("![a-z][\\w.-]+!");
    }
  }

  @Test
  void theWorkbooksTotalIsLinkedToItsInputs() throws Exception {
    Dossier dossier = dossier(WORKS);
    List<Row> rows = rows(dossier, "workbook.xlsx", "Budget");
    assertThat(Double.parseDouble(cell(rows, "Total", 5).getRawValue()))
        .isCloseTo(new Budget(Publisher.bill(dossier).orElseThrow()).knownTotal(), within(1e-6));
    assertThat(cell(rows, "Tie beam", 3).getFormula()).startsWith("SUMPRODUCT('Quantities'!");
    assertThat(cell(rows, "Tie beam", 4).getFormula()).startsWith("'Unit prices'!");
    assertThat(cell(rows, "Profit", 3).getFormula()).startsWith("'Inputs'!");
    assertThat(cell(rows(dossier, "budget.xlsx", "Analyses"), "Mason", 5).getFormula())
        .isEqualTo("'Inputs'!C2");
    assertThat(cell(rows, "=1+1", 1).getFormula()).isNull();
  }

  @Test
  void aBidderSeesNoneOfOurPrices() throws Exception {
    assertThat(
            String.join(
                " ", Published.pages(dossier(WORKS), BudgetDocuments.QUANTITIES, Language.ENGLISH)))
        .contains("Tie beam m 4", "Zapatas")
        .doesNotContain("COP", "800 000", "29 488");
    List<Row> rows = rows(dossier(WORKS), "quantities.xlsx", "Offer");
    assertThat(rows).allMatch(row -> row.getRowNum() == 1 || row.getCellText(4).isEmpty());
    assertThat(cell(rows, "Tie beam", 5).getFormula()).matches("D\\d+\\*E\\d+");
  }

  @Test
  void aHouseAsFoundHasNoBudget() {
    assertThatThrownBy(
            () -> BudgetDocuments.requireScheme(Printing.BUDGET, Optional.empty(), List.of()))
        .hasMessageContaining("no retrofit scheme");
    assertThatThrownBy(
            () ->
                BudgetDocuments.requireScheme(
                    Printing.BUDGET, Optional.empty(), List.of("R1", "auto")))
        .hasMessageContaining("R1, auto");
  }
}
