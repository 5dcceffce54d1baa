package org.aparejo.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.PlanSite;
import org.aparejo.core.wallarea.Inventory;
import org.aparejo.tables.Row;

/** Reads the rows of one house as an inventory. */
final class Surveyed {
  private static final int MOST_STOREYS = 10;

  private static final Map<String, Boolean> LIGHT =
      Map.of(
          "liviana",
          true,
          "ligera",
          true,
          "light",
          true,
          "losa",
          false,
          "concreto",
          false,
          "pesada",
          false,
          "slab",
          false,
          "concrete",
          false,
          "heavy",
          false);

  private Surveyed() {}

  static Inventory of(SurveyRows sheet) throws BadInputException, MissingDataException {
    List<List<Row>> storeys = byStorey(sheet);
    List<Inventory.Floor> floors = new ArrayList<>();
    for (List<Row> rows : storeys) {
      List<Inventory.Kind> kinds = SurveyPiers.of(sheet, rows);
      floors.add(
          new Inventory.Floor(
              sheet.number(
                  sheet.shared(rows, Column.AREA).orElse(rows.get(0)), Column.AREA, 4, 999),
              kinds));
    }
    Optional<Row> stated = sheet.shared(sheet.rows(), Column.STOREYS);
    if (stated.isPresent()
        && sheet.count(stated.get(), Column.STOREYS, 1, MOST_STOREYS) != floors.size()) {
      throw sheet.refusal(stated.get(), Column.STOREYS, Texts.of("otherStoreys", floors.size()));
    }
    PlanSite site = SurveySite.of(sheet);
    Row roof =
        sheet
            .shared(sheet.rows(), Column.ROOF)
            .orElseThrow(() -> new MissingDataException(Texts.of("noRoof")));
    return new Inventory(
        site,
        sheet.choice(roof, Column.ROOF, LIGHT),
        sheet.number(Column.QUALITY, 0.9, 1.7).orElse(1),
        false,
        floors);
  }

  /**
   * The blank cells that were read in the house's favour. Equal to {@link Text#EMPTY} if there are
   * none.
   */
  static Text assumptions(SurveyRows sheet, Inventory house) throws BadInputException {
    List<Text> assumed = new ArrayList<>();
    if (sheet.text(Column.QUALITY).isEmpty()) {
      assumed.add(Texts.of("assumed.quality"));
    }
    if (house.floors().size() > 1 && !sheet.layout().has(Column.UNSUPPORTED)) {
      assumed.add(Texts.of("assumed.support"));
    }
    return assumed.isEmpty() ? Text.EMPTY : Text.join(" ", assumed);
  }

  private static List<List<Row>> byStorey(SurveyRows sheet) throws BadInputException {
    List<List<Row>> storeys = new ArrayList<>();
    for (Row row : sheet.rows()) {
      if (sheet.layout().header().isOverrunBy(row)) {
        throw new BadInputException(row.problem(Texts.of("overrun")));
      }
      if (sheet.layout().cell(row, Column.HOUSE).isEmpty()) {
        throw sheet.refusal(row, Column.HOUSE, Texts.of("noHouse"));
      }
      int storey = sheet.count(row, Column.STOREY, 1, MOST_STOREYS);
      while (storeys.size() < storey) {
        storeys.add(new ArrayList<>());
      }
      storeys.get(storey - 1).add(row);
    }
    int skipped = storeys.indexOf(List.of());
    if (skipped >= 0) {
      throw sheet.refusal(
          storeys.get(storeys.size() - 1).get(0), Column.STOREY, Texts.of("noStorey", skipped + 1));
    }
    return storeys;
  }
}
