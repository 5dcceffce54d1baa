package org.aparejo.cost;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.aparejo.tables.Cell;

/** What a list's figures count: units of its currency, or thousands or millions of them. */
enum Scale {
  MILLIONS(6, "millones|millions?|mill\\."),
  THOUSANDS(3, "miles|thousands?|mil pesos|k(?:cop|mxn|usd)|(?:[x×*] ?1[.,]?|[$'’] ?)000s?|000s"),
  UNITS(0, "(?!)");

  private static final Pattern THREE_DIGITS =
      Pattern.compile("[^\\d.,]*\\d{1,3}[.,]\\d{3}[^\\d.,]*");

  private final int zeros;
  private final Pattern inHeader;
  private final Pattern inTitle;

  Scale(int zeros, String words) {
    this.zeros = zeros;
    inHeader = Pattern.compile("(?i)(?<![a-z])(" + words + ")(?![a-z\\d])");
    // A title may also name a firm, or a budget of so many millions.
    inTitle =
        Pattern.compile(
            "(?i)(\\b(en|in) |\\(|^|\\b(precios|valores|cifras|prices):? )("
                + words
                + ")(?= (de|of) |\\s*($|[).,;:]|\\$|cop|mxn|usd))");
  }

  /** By the head of the price column, or else by the titles above it. */
  static Scale of(String head, List<String> titles) {
    List<Scale> all = List.of(values());
    return all.stream()
        .filter(scale -> scale.inHeader.matcher(head).find())
        .findFirst()
        .or(
            () ->
                all.stream()
                    .filter(
                        scale ->
                            titles.stream().anyMatch(title -> scale.inTitle.matcher(title).find()))
                    .findFirst())
        .orElse(UNITS);
  }

  double apply(double figure) {
    return BigDecimal.valueOf(figure).movePointRight(zeros).doubleValue();
  }

  /** In thousands, 29,488 may be 29 488 pesos or a thousand times that. */
  boolean leavesInDoubt(Cell cell) {
    return this != UNITS && cell.stored().isEmpty() && THREE_DIGITS.matcher(cell.text()).matches();
  }
}
