package org.aparejo.portfolio;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.PlanSite;
import org.aparejo.hazard.Municipality;
import org.aparejo.tables.Cell;
import org.aparejo.tables.Row;

/** Reads where a surveyed house stands. */
final class SurveySite {
  private static final Map<String, String> SOILS =
      Map.of("a", "A", "b", "B", "c", "C", "d", "D", "e", "E", "f", "F");
  private static final Map<String, List<Municipality>> BY_NAME =
      Municipality.all().stream().collect(Collectors.groupingBy(each -> key(each.name())));
  private static final Set<String> DEPARTMENTS =
      Municipality.all().stream().map(each -> key(each.department())).collect(Collectors.toSet());

  private SurveySite() {}

  static PlanSite of(SurveyRows sheet) throws BadInputException {
    Optional<Row> soil = sheet.shared(sheet.rows(), Column.SOIL);
    Optional<Row> place = sheet.shared(sheet.rows(), Column.MUNICIPALITY);
    OptionalDouble none = OptionalDouble.empty();
    return new PlanSite(
        place.isPresent() ? Optional.of(municipality(sheet, place.get()).code()) : Optional.empty(),
        none,
        none,
        soil.isPresent()
            ? Optional.of(sheet.choice(soil.get(), Column.SOIL, SOILS))
            : Optional.empty(),
        sheet.text(Column.MICROZONE),
        none,
        none,
        1,
        none,
        false,
        List.of());
  }

  private static Municipality municipality(SurveyRows sheet, Row row) throws BadInputException {
    String text = sheet.layout().cell(row, Column.MUNICIPALITY).text();
    List<Municipality> named =
        Character.isDigit(text.charAt(0))
            ? Municipality.withCode(text).map(List::of).orElse(List.of())
            : BY_NAME.getOrDefault(key(text), List.of());
    // A department spelt some other way, such as "Valle", neither narrows nor contradicts.
    List<Municipality> found =
        sheet
            .text(Column.DEPARTMENT)
            .map(SurveySite::key)
            .filter(DEPARTMENTS::contains)
            .map(department -> named.stream().filter(each -> liesIn(each, department)).toList())
            .orElse(named);
    if (found.size() != 1) {
      Text choices =
          Text.list(named.stream().map(each -> each.code() + " " + each.department()).toList());
      throw sheet.refusal(
          row,
          Column.MUNICIPALITY,
          named.isEmpty()
              ? Texts.of("noMunicipality")
              : Texts.of(found.isEmpty() ? "otherDepartment" : "several", choices));
    }
    return found.get(0);
  }

  /** Bogotá is its own district, and also the capital of Cundinamarca. */
  private static boolean liesIn(Municipality place, String department) {
    return key(place.department()).equals(department)
        || key(place.name()).equals("bogota")
            && Set.of("bogota", "cundinamarca").contains(department);
  }

  private static String key(String name) {
    String folded = Cell.fold(name);
    return folded.equals("bogotadc") ? "bogota" : folded;
  }
}
