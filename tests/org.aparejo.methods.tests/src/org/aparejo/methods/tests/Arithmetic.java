package org.aparejo.methods.tests;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.regex.Pattern;
import org.aparejo.core.finding.Formula;

/** Works a formula out as a reader with a calculator would. What it cannot read is NaN. */
final class Arithmetic {
  private static final Pattern TOKEN =
      Pattern.compile("\\{[^}]*}|\\d+(?:\\.\\d+)?|(?:max|min)?\\(|\\S");

  private final Deque<String> tokens = new ArrayDeque<>();
  private final Iterator<Double> values;

  private Arithmetic(Formula formula) {
    TOKEN.matcher(formula.pattern()).results().forEach(token -> tokens.add(token.group()));
    values = formula.values().iterator();
  }

  static double of(Formula formula) {
    Arithmetic reader = new Arithmetic(formula);
    double value = reader.sum();
    return reader.tokens.isEmpty() ? value : Double.NaN;
  }

  private double sum() {
    double sum = takes("−") ? -product() : product();
    while ("+".equals(tokens.peek()) || "−".equals(tokens.peek())) {
      sum += (tokens.pop().equals("+") ? 1 : -1) * product();
    }
    return sum;
  }

  private double product() {
    double product = power();
    while ("·".equals(tokens.peek()) || "/".equals(tokens.peek())) {
      product = tokens.pop().equals("·") ? product * power() : product / power();
    }
    return product;
  }

  private double power() {
    double base = atom();
    if (takes("^")) {
      return Math.pow(base, atom());
    }
    return Math.pow(base, takes("²") ? 2 : takes("³") ? 3 : 1);
  }

  private double atom() {
    String token = tokens.isEmpty() ? "?" : tokens.pop();
    if (token.endsWith("(")) {
      return bracket(token);
    }
    if (token.equals("|")) {
      double inside = Math.abs(sum());
      return takes("|") ? inside : Double.NaN;
    }
    if (token.equals("π")) {
      return Math.PI;
    }
    if (token.equals("√")) {
      return Math.sqrt(atom());
    }
    return token.endsWith("}")
        ? values.next()
        : Character.isDigit(token.charAt(0)) ? Double.parseDouble(token) : Double.NaN;
  }

  private double bracket(String opening) {
    double inside = sum();
    while (takes(";")) {
      inside = opening.equals("max(") ? Math.max(inside, sum()) : Math.min(inside, sum());
    }
    return takes(")") ? inside : Double.NaN;
  }

  private boolean takes(String token) {
    return token.equals(tokens.peek()) && tokens.pop() != null;
  }
}
