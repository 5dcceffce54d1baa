package org.aparejo.report.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;

/** Splits an equation into runs of ordinary and lowered text. */
final class Typeset {
  /** A letter, perhaps after a factor's or a sum's sign, and the subscript that follows it. */
  private static final Pattern SUBSCRIPTED =
      Pattern.compile(
          "(?:[Σφ](?=[A-Z]))?+(?:PAM|[A-Za-zα-ω]'?|\\))((?: ?[A-Za-z0-9][A-Za-z0-9,]*)?)");

  /** A symbol that is a word, as a plug-in may have. */
  private static final Pattern WORD = Pattern.compile("\\p{L}\\p{Ll}{4,}(?<!min|max)");

  private static final Pattern BRACED = Pattern.compile("\\{([^}]*)}");

  /** Some text, and what is lowered after it. */
  record Run(String text, String lowered) {}

  private Typeset() {}

  static List<Run> symbol(String symbol) {
    List<Run> runs = new ArrayList<>();
    int done = 0;
    Matcher matcher = SUBSCRIPTED.matcher(WORD.matcher(symbol).matches() ? "" : symbol);
    while (matcher.find()) {
      runs.add(
          new Run(
              symbol.substring(done, matcher.start(1)),
              symbol.substring(matcher.start(1), matcher.end()).strip()));
      done = matcher.end();
    }
    runs.add(new Run(symbol.substring(done), ""));
    return runs;
  }

  /** Symbol, formula, substituted values and result. */
  static List<Run> equation(Step step, Language language) {
    List<Run> runs =
        new ArrayList<>(symbol(Markup.printable(Text.verbatim(step.symbol()), language)));
    Formula formula = step.formula();
    if (!formula.isNone()) {
      String pattern =
          " = "
              + Markup.printable(Text.verbatim(formula.pattern()), language)
                  .replace('.', language.decimalMark());
      int done = 0;
      Matcher matcher = BRACED.matcher(pattern);
      while (matcher.find()) {
        runs.add(new Run(pattern.substring(done, matcher.start()), ""));
        runs.addAll(symbol(pattern.substring(matcher.start() + 1, matcher.end() - 1)));
        done = matcher.end();
      }
      runs.add(new Run(pattern.substring(done), ""));
    }
    if (!formula.values().isEmpty()) {
      runs.add(new Run(" = " + Markup.printable(formula.substituted(), language), ""));
    }
    return runs;
  }
}
