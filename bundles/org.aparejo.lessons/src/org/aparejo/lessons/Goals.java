package org.aparejo.lessons;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Language;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.PlanSite;
import org.aparejo.core.plan.PluginValues;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.validation.Places;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** Reads one goal. The words that it takes are in the guide to lessons. */
final class Goals {
  private static final String RELATION = " (<=|>=|<|>|=) ";
  private static final String NUMBER = "(-?\\d{1,12}(?:[.,]\\d{1,9})?)";
  private static final String PLACE = "(\\S+)((?: \\S+){0,2})";
  private static final Pattern COUNT =
      Pattern.compile("(count|works) (\\w+)((?: \\w+=\\S+){0,9})" + RELATION + NUMBER);
  private static final Pattern VALUE =
      Pattern.compile("value (\\S+) (\\w+)(?:" + RELATION + "(.+))?");
  private static final Pattern VERDICT = Pattern.compile("verdict " + PLACE + " is (.+)");
  private static final Pattern RATIO = Pattern.compile("ratio " + PLACE + RELATION + NUMBER);
  private static final Pattern COST = Pattern.compile("cost" + RELATION + NUMBER);
  private static final Pattern ANSWER = Pattern.compile("answer " + NUMBER + " within " + NUMBER);

  private final int line;

  /** A number that the learner types. */
  record Answer(double expected, double tolerance) implements Goal {
    @Override
    public boolean isMet(Attempt attempt) {
      return Progress.of(attempt.house()).stream()
          .flatMapToDouble(progress -> progress.answer().stream())
          .anyMatch(given -> Tolerance.atMost(Math.abs(given - expected), tolerance));
    }
  }

  private interface Form {
    Goal of(Matcher words) throws BadInputException;
  }

  Goals(int line) {
    this.line = line;
  }

  Goal read(String text) throws BadInputException {
    Map<Pattern, Form> forms =
        Map.of(
            COUNT,
            this::count,
            VALUE,
            this::value,
            VERDICT,
            this::verdict,
            RATIO,
            Goals::ratio,
            COST,
            words ->
                attempt ->
                    attempt.cost().stream()
                        .anyMatch(relation(words.group(1), number(words.group(2)))),
            ANSWER,
            words -> new Answer(number(words.group(1)), number(words.group(2))));
    for (Map.Entry<Pattern, Form> form : forms.entrySet()) {
      Matcher words = form.getKey().matcher(text.replaceAll("\\s+", " "));
      if (words.matches()) {
        return form.getValue().of(words);
      }
    }
    throw refusal("goal.unknown", text);
  }

  private Goal count(Matcher words) throws BadInputException {
    EClass type =
        classes()
            .filter(each -> each.getName().equalsIgnoreCase(words.group(2)))
            .findFirst()
            .orElseThrow(() -> refusal("goal.element", words.group(2)));
    Predicate<EObject> wanted = type::isInstance;
    for (String condition : split(words.group(3))) {
      String[] sides = condition.split("=", 2);
      EStructuralFeature feature =
          Optional.ofNullable(type.getEStructuralFeature(sides[0]))
              .orElseThrow(() -> refusal("goal.attribute", sides[0]));
      wanted = wanted.and(object -> compares(object.eGet(feature), "=", sides[1]));
    }
    Predicate<EObject> counted = wanted;
    DoublePredicate enough = relation(words.group(4), number(words.group(5)));
    if (words.group(1).equals("works")) {
      return attempt ->
          attempt
              .scheme()
              .filter(
                  scheme -> enough.test(Places.contents(scheme).stream().filter(counted).count()))
              .isPresent();
    }
    return attempt ->
        enough.test(
            attempt.house().eContents().stream()
                .filter(part -> !(part instanceof Scheme))
                .flatMap(part -> Places.contents(part).stream())
                .filter(counted)
                .count());
  }

  private Goal value(Matcher words) throws BadInputException {
    String name = words.group(2);
    if (classes()
        .allMatch(type -> Optional.ofNullable(type.getEStructuralFeature(name)).isEmpty())) {
      throw refusal("goal.attribute", name);
    }
    String place =
        Map.of("site", PlanSite.PLACE, "house", PluginValues.HOUSE)
            .getOrDefault(words.group(1), words.group(1));
    Optional<String> sign = Optional.ofNullable(words.group(3));
    return attempt ->
        (place.equals(PluginValues.HOUSE)
                ? Optional.<EObject>of(attempt.house())
                : Places.find(attempt.house(), place))
            .flatMap(
                owner ->
                    Optional.ofNullable(owner.eClass().getEStructuralFeature(name))
                        .filter(
                            feature ->
                                owner.eIsSet(feature)
                                    || sign.isPresent() && !feature.isUnsettable())
                        .map(owner::eGet))
            .filter(value -> sign.isEmpty() || compares(value, sign.get(), words.group(4)))
            .isPresent();
  }

  private Goal verdict(Matcher words) throws BadInputException {
    Set<Verdict> allowed = EnumSet.noneOf(Verdict.class);
    for (String id : words.group(3).split(" or ")) {
      allowed.add(
          Stream.of(Verdict.values())
              .filter(each -> each.id().equals(id))
              .findFirst()
              .orElseThrow(() -> refusal("goal.verdict", id)));
    }
    return all(words, finding -> allowed.contains(finding.verdict()));
  }

  private static Goal ratio(Matcher words) {
    DoublePredicate enough = relation(words.group(3), number(words.group(4)));
    return all(
        words,
        finding ->
            finding.comparison().filter(figures -> enough.test(figures.ratio())).isPresent());
  }

  /** Of the findings of the rule at the place that the first two groups name. There must be one. */
  private static Goal all(Matcher words, Predicate<Finding> holds) {
    String rule = words.group(1);
    List<String> place = split(words.group(2));
    return attempt -> {
      List<Finding> found =
          attempt.findings().stream()
              .filter(
                  finding ->
                      finding.rule().id().equals(rule)
                          && split(finding.place().in(Language.ENGLISH)).containsAll(place))
              .toList();
      return !found.isEmpty() && found.stream().allMatch(holds);
    };
  }

  private static boolean compares(@Nullable Object value, String sign, String written) {
    if (value instanceof Number figure && written.matches(NUMBER)) {
      return relation(sign, number(written)).test(figure.doubleValue());
    }
    return sign.equals("=")
        && written.equals(
            value instanceof Element element ? element.getId() : String.valueOf(value));
  }

  private static DoublePredicate relation(String sign, double limit) {
    return switch (sign) {
      case "<=" -> value -> Tolerance.atMost(value, limit);
      case ">=" -> value -> Tolerance.atLeast(value, limit);
      case "<" -> value -> !Tolerance.atLeast(value, limit);
      case ">" -> value -> !Tolerance.atMost(value, limit);
      default -> value -> Tolerance.atMost(Math.abs(value - limit), 0);
    };
  }

  private static Stream<EClass> classes() {
    return CasaPackage.eINSTANCE.getEClassifiers().stream()
        .filter(EClass.class::isInstance)
        .map(EClass.class::cast);
  }

  private static List<String> split(String words) {
    return words.isBlank() ? List.of() : List.of(words.strip().split(" "));
  }

  private static double number(String digits) {
    return Double.parseDouble(digits.replace(',', '.'));
  }

  private BadInputException refusal(String key, String word) {
    return new BadInputException(Problem.onLine(line, Texts.of(key, word)));
  }
}
