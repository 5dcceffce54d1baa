package org.aparejo.report.workbook;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Pattern;
import org.aparejo.core.finding.Step;

/** Reads a step's formula, and writes it for a spreadsheet while working it out. */
final class LiveFormula {
  /** A spreadsheet's expression, with the value that it has. */
  record Term(String text, double value) {}

  private static final Pattern TOKEN =
      Pattern.compile("\\s*(\\{[^}]*}|\\d+(?:\\.\\d+)?|max\\(|min\\(|\\S)");

  private final Deque<String> tokens = new ArrayDeque<>();
  private final Iterator<Term> operands;
  private boolean understood = true;

  private LiveFormula(String pattern, List<Term> operands) {
    TOKEN.matcher(pattern).results().forEach(token -> tokens.add(token.group(1)));
    this.operands = operands.iterator();
  }

  /**
   * Empty unless it gives the step's own result. A value from a table, or a formula with units in
   * it, stays a number.
   *
   * @param operands one for each symbol in braces
   */
  static Optional<String> of(Step step, List<Term> operands) {
    LiveFormula reader = new LiveFormula(step.formula().pattern(), operands);
    Term whole = reader.sum();
    return reader.understood && reader.tokens.isEmpty() && agree(whole.value(), step.value())
        ? Optional.of(whole.text())
        : Optional.empty();
  }

  static boolean agree(double one, double other) {
    return Math.abs(one - other) <= 1e-9 * Math.abs(other);
  }

  private Term sum() {
    Term sum = product();
    while (true) {
      if (takes("+")) {
        sum = join(sum, "+", product(), Double::sum);
      } else if (takes("−") || takes("-")) {
        sum = join(sum, "-", product(), (a, b) -> a - b);
      } else {
        return sum;
      }
    }
  }

  private Term product() {
    Term product = power();
    while (true) {
      if (takes("·")) {
        product = join(product, "*", power(), (a, b) -> a * b);
      } else if (takes("/")) {
        product = join(product, "/", power(), (a, b) -> a / b);
      } else {
        return product;
      }
    }
  }

  private Term power() {
    Term base = atom();
    return takes("²") ? join(base, "^", new Term("2", 2), Math::pow) : base;
  }

  private Term atom() {
    String token = tokens.isEmpty() ? "?" : tokens.pop();
    if (token.endsWith("}") && operands.hasNext()) {
      return operands.next();
    }
    if (Character.isDigit(token.charAt(0))) {
      return new Term(token, Double.parseDouble(token));
    }
    if (token.equals("√")) {
      Term under = atom();
      return new Term("SQRT(" + under.text() + ")", Math.sqrt(under.value()));
    }
    if (token.endsWith("(")) {
      return bracket(token);
    }
    understood = false;
    return new Term("", Double.NaN);
  }

  private Term bracket(String opening) {
    Term inside = sum();
    while (opening.length() > 1 && takes(";")) {
      inside = join(inside, ",", sum(), opening.equals("max(") ? Math::max : Math::min);
    }
    understood &= takes(")");
    return new Term(opening.toUpperCase(Locale.ROOT) + inside.text() + ")", inside.value());
  }

  private boolean takes(String token) {
    boolean next = token.equals(tokens.peek());
    if (next) {
      tokens.pop();
    }
    return next;
  }

  private static Term join(Term left, String sign, Term right, DoubleBinaryOperator operator) {
    return new Term(
        left.text() + sign + right.text(), operator.applyAsDouble(left.value(), right.value()));
  }
}
