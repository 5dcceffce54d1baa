package org.aparejo.core.finding;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;

/**
 * A formula with its values, such as {@code Formula.of("2.5·{Aa}·{Fa}", 0.15, 1.95)}.
 *
 * @param pattern has each symbol in braces, and its constants with a decimal point
 * @param values one for each pair of braces, in order
 */
public record Formula(String pattern, List<Double> values) {
  /** Of a value that is given or looked up. */
  public static final Formula NONE = of("");

  private static final Pattern SYMBOL = Pattern.compile("\\{([^}]*)}");

  public Formula {
    values = List.copyOf(values);
    int symbols = 0;
    for (int at = pattern.indexOf('{'); at >= 0; at = pattern.indexOf('{', at + 1)) {
      symbols++;
    }
    if (symbols != values.size()) {
      throw new IllegalArgumentException(pattern + " does not take " + values);
    }
  }

  public static Formula of(String pattern, double... values) {
    Double[] boxed = new Double[values.length];
    Arrays.setAll(boxed, i -> values[i]);
    return new Formula(pattern, List.of(boxed));
  }

  public boolean isNone() {
    return pattern.isEmpty();
  }

  public Text symbolic() {
    return language -> SYMBOL.matcher(localised(language)).replaceAll("$1");
  }

  public Text substituted() {
    return language -> {
      Iterator<Double> next = values.iterator();
      return SYMBOL
          .matcher(localised(language))
          .replaceAll(symbol -> Numbers.significant(next.next(), language));
    };
  }

  private String localised(Language language) {
    return pattern.replace('.', language.decimalMark());
  }
}
