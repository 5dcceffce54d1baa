package org.aparejo.core.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.UnitSystem;
import org.aparejo.core.extension.AssessmentMethod;
import org.aparejo.core.extension.Check;
import org.aparejo.core.extension.Context;
import org.aparejo.core.extension.Contribution;
import org.aparejo.core.extension.ContributionException;
import org.aparejo.core.extension.Contributions;
import org.aparejo.core.extension.Importer;
import org.aparejo.core.extension.Slot;
import org.aparejo.core.extension.SurveyCheck;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.MethodInfo;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.internal.Texts;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.wallarea.Inventory;
import org.aparejo.model.file.HouseFile;
import org.aparejo.model.file.LoadedHouse;

/** Runs methods on plans. It is safe on any thread. */
public final class Engine {
  /** Runs where neither the user nor the house names a method. */
  public static final String DEFAULT_METHOD = "manual-2015";

  private static final Rule METHOD = new Rule("method", Texts.of("rule.method"), Text.EMPTY);

  private final Contributions contributions;

  public Engine(Contributions contributions) {
    this.contributions = contributions;
  }

  public Contributions contributions() {
    return contributions;
  }

  /** Reads a file by the importer for its extension; with none, as a {@code .casa} file. */
  public LoadedHouse open(Path file) throws BadInputException {
    String name = file.toString().toLowerCase(Locale.ROOT);
    Optional<Contribution<Importer>> importer =
        contributions.find(
            Slot.IMPORTER,
            each ->
                each.words("extensions").stream().anyMatch(ending -> name.endsWith("." + ending)));
    try {
      return importer.isEmpty()
          ? HouseFile.read(file)
          : importer.get().call(each -> each.read(file));
    } catch (MissingDataException e) {
      throw new BadInputException(Problem.onLine(0, e.what()));
    }
  }

  /**
   * The installed method with this id.
   *
   * @throws ContributionException if it is installed but broken
   */
  public Optional<MethodInfo> method(String id) {
    return contributions.find(Slot.METHOD, id).map(Engine::describe);
  }

  /** The named methods, each once; with none named, the default. */
  public static List<String> methodsToRun(List<String> named) {
    return named.isEmpty() ? List.of(DEFAULT_METHOD) : List.copyOf(new LinkedHashSet<>(named));
  }

  /** Asks for analyses of a plan outside any check. */
  public Context analyse(Plan plan) {
    return new Analyses(plan, contributions);
  }

  /** As {@link #evaluate(Plan, List)}, with the lines of the file on any problems. */
  public Evaluation evaluate(LoadedHouse loaded, Optional<String> scheme, List<String> methods)
      throws BadInputException {
    try {
      return evaluate(Planner.plan(loaded.house(), scheme), methods);
    } catch (BadInputException e) {
      throw new BadInputException(loaded.locate(e.problems()));
    }
  }

  /**
   * Runs the given methods; with none, those that the house names; with none again, the default.
   *
   * @throws BadInputException if a check or an analysis refuses the house
   */
  public Evaluation evaluate(Plan plan, List<String> methods) throws BadInputException {

    return evaluate(analyse(plan), methods);
  }

  /** As {@link #evaluate(Plan, List)}, for a caller that wants the same analyses afterwards. */
  public Evaluation evaluate(Context context, List<String> methods) throws BadInputException {
    Plan plan = context.plan();
    List<MethodInfo> ran = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    for (String id : methodsToRun(methods.isEmpty() ? plan.methods() : methods)) {
      try {
        Optional<MethodInfo> method = method(id);
        if (method.isPresent()) {
          ran.add(method.get());
          findings.addAll(run(method.get(), context));
        } else {
          findings.add(
              METHOD.finding(Verdict.ERROR, Texts.of("method.absent", id)).build().from(id, ""));
        }
      } catch (ContributionException e) {
        findings.add(METHOD.finding(Verdict.ERROR, e.text()).build().from(id, e.bundle()));
      }
    }
    return new Evaluation(plan, List.copyOf(ran), List.copyOf(findings));
  }

  private static MethodInfo describe(Contribution<AssessmentMethod> contribution) {
    return contribution.get(
        method ->
            new MethodInfo(
                contribution.id(),
                contribution.attribute("version"),
                contribution.bundle(),
                Objects.requireNonNull(method.name()),
                Objects.requireNonNull(method.source()),
                List.copyOf(method.notices()),
                List.copyOf(method.departures()),
                List.copyOf(method.questions())));
  }

  private List<Finding> run(MethodInfo method, Context context) throws BadInputException {
    List<Finding> findings = new ArrayList<>();
    for (Contribution<Check> check : contributions.all(Slot.CHECK)) {
      List<String> served = check.words("methods");
      if (served.isEmpty()) {
        // It may have been meant for this method, so the house must not pass without it.
        findings.add(error(check, check.fault(Texts.of("contribution.noMethods")), method.id()));
      } else if (served.contains(method.id())) {
        findings.addAll(run(check, method.id(), each -> each.check(context, method.id())));
      }
    }
    if (findings.isEmpty()) {
      findings.add(
          METHOD
              .finding(Verdict.OPEN, Texts.of("method.silent", method.id()))
              .build()
              .from(method.id(), method.bundle()));
    }
    return findings;
  }

  private static List<Finding> run(
      Contribution<Check> check,
      String method,
      Contribution.Use<Check, List<Finding>, RuntimeException> use)
      throws BadInputException {
    try {
      return check.call(
          each -> {
            List<Finding> marked = new ArrayList<>();
            for (Finding finding : use.apply(each)) {
              marked.add(finding.from(method, check.bundle()));
            }
            return marked;
          });
    } catch (MissingDataException e) {
      return List.of(
          ruleOf(check).finding(Verdict.OPEN, e.what()).build().from(method, check.bundle()));
    } catch (ContributionException e) {
      return List.of(error(check, e, method));
    }
  }

  private static Finding error(
      Contribution<Check> check, ContributionException fault, String method) {
    return ruleOf(check).finding(Verdict.ERROR, fault.text()).build().from(method, fault.bundle());
  }

  private static Rule ruleOf(Contribution<Check> check) {
    return new Rule(check.id(), Text.verbatim(check.id()), Text.EMPTY);
  }

  /** The units that a house's own methods are used in. */
  public UnitSystem unitsOf(List<String> methods) {
    return contributions.all(Slot.METHOD).stream()
            .anyMatch(
                method -> methods.contains(method.id()) && method.attribute("units").equals("kgf"))
        ? UnitSystem.KGF
        : UnitSystem.SI;
  }

  /**
   * The checks of a method that screen a house, to be run on many. It is empty if the method has
   * none.
   */
  public List<Contribution<Check>> screeningChecks(String method) {
    return contributions.all(Slot.CHECK).stream()
        .filter(
            check ->
                check.attribute("screening").equals("true")
                    && check.words("methods").contains(method))
        .toList();
  }

  /** The findings of those checks alone, which are no verdict on the house. */
  public List<Finding> screen(Plan plan, String method, List<Contribution<Check>> checks)
      throws BadInputException {
    Context context = analyse(plan);
    List<Finding> findings = new ArrayList<>();
    for (Contribution<Check> check : checks) {
      findings.addAll(run(check, method, each -> each.check(context, method)));
    }
    return findings;
  }

  /** The same for a surveyed house. Its plan is made only for a check that needs one. */
  public List<Finding> screen(
      Inventory house,
      Function<Inventory, Plan> planner,
      String method,
      List<Contribution<Check>> checks)
      throws BadInputException {
    List<Finding> findings = new ArrayList<>();
    for (Contribution<Check> check : checks) {
      findings.addAll(
          run(
              check,
              method,
              each ->
                  each instanceof SurveyCheck direct
                      ? direct.screen(house, method)
                      : each.check(analyse(planner.apply(house)), method)));
    }
    return findings;
  }
}
