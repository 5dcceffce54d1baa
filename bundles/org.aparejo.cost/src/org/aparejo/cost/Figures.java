package org.aparejo.cost;

import java.util.OptionalDouble;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.tables.Cell;

/** Reads and writes the cells of a price list, whether in a file or typed in the workbench. */
final class Figures {
  private static final double MOST_PRICE = 1e12;
  private static final int MOST_WORKERS = 50;

  private Figures() {}

  static boolean isAuto(Cell cell) {
    return cell.text().equalsIgnoreCase(Listing.AUTO);
  }

  /** Empty unless it is a sum over zero. */
  static OptionalDouble price(Cell cell) {
    return (cell.stored().isPresent() ? cell.stored() : Money.read(cell.text()))
        .stream().filter(price -> price > 0 && price < MOST_PRICE).findFirst();
  }

  /** Empty unless it is a value that the input can have. */
  static OptionalDouble value(Input input, Cell cell) {
    if (input.kind().isMoney()) {
      return price(cell);
    }
    boolean signed = cell.text().endsWith("%");
    double value = signed ? Cell.of(cell.text().replaceFirst("%$", "")).decimal() : cell.decimal();
    boolean valid =
        input.kind() == Input.Kind.CREW ? !signed && isCrew(value) : isPercentage(value, signed);
    return valid ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Why {@link #value} is empty. */
  static Text fault(Input input, Text name, Cell cell) {
    return Texts.of(
        input.kind().isMoney()
            ? "prices.input"
            : input.kind() == Input.Kind.CREW ? "prices.crew" : "prices.percent",
        name,
        cell.text());
  }

  /** Three decimals get a fourth, or they would be read as thousands. */
  static String write(double price) {
    return Numbers.exact(price).replaceFirst("(\\.\\d{3})$", "$10");
  }

  static String write(Input input, double value) {
    return input.kind() == Input.Kind.PERCENT ? Numbers.exact(value) + "%" : write(value);
  }

  /** Lists spell the metre in several ways, and also what is priced by the piece. */
  static String unit(String symbol) {
    return Cell.fold(symbol)
        .replaceFirst("^(ml|mt|metro)$", "m")
        .replaceFirst("^(jornal|jor|jr)$", "dia")
        .replaceFirst("^(u|un|und|unidad|pza|ea|each)$", "");
  }

  private static boolean isCrew(double value) {
    return value >= 1 && value <= MOST_WORKERS && value == Math.rint(value);
  }

  /** A spreadsheet keeps 15 % as 0.15, so a bare fraction could mean either. */
  private static boolean isPercentage(double value, boolean signed) {
    return value >= 0 && value <= 100 && (signed || value == 0 || value >= 1);
  }
}
