package org.aparejo.core.runner;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.UnitSystem;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.extension.Context;
import org.aparejo.core.extension.Importer;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.MethodInfo;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.internal.Texts;
import org.aparejo.core.loader.Contribution;
import org.aparejo.core.loader.ContributionException;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.loader.Slot;
import org.aparejo.core.plan.Parameter;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.works.WorkKinds;
import org.aparejo.model.file.HouseFile;
import org.aparejo.model.file.LoadedHouse;

/** The engine over some contributions, with what only the product itself asks of it. */
public final class Runner implements Engine {
  private final Contributions contributions;
  private final Methods installed;

  public Runner(Contributions contributions) {
    this.contributions = contributions;
    installed = new Methods(contributions);
  }

  /** Only Aparejo makes engines, and all are of this class. */
  public static Runner behind(Engine engine) {
    return (Runner) engine;
  }

  @Override
  public List<String> methodIds() {
    return contributions.ids(Slot.METHOD);
  }

  public Contributions contributions() {
    return contributions;
  }

  @Override
  public WorkKinds workKinds() {
    return new InstalledKinds(contributions);
  }

  @Override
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

  @Override
  public Optional<MethodInfo> method(String id) {
    return installed.describe(id);
  }

  @Override
  public Context analyse(Plan plan) {
    return new Analyses(plan, contributions);
  }

  @Override
  public Evaluation evaluate(LoadedHouse loaded, Optional<String> scheme, List<String> methods)
      throws BadInputException {
    try {
      return evaluate(Planner.plan(loaded.house(), scheme), methods);
    } catch (BadInputException e) {
      throw new BadInputException(loaded.locate(e.problems()));
    }
  }

  @Override
  public Evaluation evaluate(Plan plan, List<String> methods) throws BadInputException {

    return evaluate(analyse(plan), methods);
  }

  @Override
  public Evaluation evaluate(Context context, List<String> methods) throws BadInputException {
    Plan plan = context.plan();
    List<MethodInfo> ran = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    for (String id : Engine.methodsToRun(methods.isEmpty() ? plan.methods() : methods)) {
      try {
        findings.addAll(installed.faults(id));
        Optional<MethodInfo> method = method(id);
        if (method.isPresent()) {
          ran.add(method.get());
          findings.addAll(run(method.get(), context));
        } else {
          findings.add(
              Methods.METHOD
                  .finding(Verdict.ERROR, Texts.of("method.absent", id))
                  .build()
                  .from(id, ""));
        }
      } catch (ContributionException e) {
        findings.add(Methods.METHOD.finding(Verdict.ERROR, e.text()).build().from(id, e.bundle()));
      }
    }
    if (plan.scheme().isPresent() && !ran.isEmpty()) {
      findings.addAll(new InstalledKinds(contributions).check(context, ran.get(0).id()));
    }
    return new Evaluation(plan, List.copyOf(ran), List.copyOf(findings));
  }

  private List<Finding> run(MethodInfo method, Context context) throws BadInputException {
    List<Finding> findings = new ArrayList<>();
    boolean silent = true;
    for (BoundCheck check : installed.checks(method.id())) {
      List<Finding> found = check.run(context);
      silent &= found.isEmpty() || Methods.isGeneral(check.check());
      findings.addAll(found);
    }
    if (silent) {
      findings.add(
          Methods.METHOD
              .finding(Verdict.OPEN, Texts.of("method.silent", method.id()))
              .build()
              .from(method.id(), method.bundle()));
    }
    return findings;
  }

  @Override
  public UnitSystem unitsOf(List<String> methods) {
    return contributions.all(Slot.METHOD).stream()
            .anyMatch(
                method -> methods.contains(method.id()) && method.attribute("units").equals("kgf"))
        ? UnitSystem.KGF
        : UnitSystem.SI;
  }

  /**
   * Of a method that need not be installed.
   *
   * @throws ContributionException if it is installed but broken
   */
  public Screening screening(String method) {
    return new Screening(installed, method);
  }

  @Override
  public List<Parameter> parameters(List<String> methods) {
    Set<Parameter> parameters = new LinkedHashSet<>();
    for (String id : Engine.methodsToRun(methods)) {
      try {
        installed
            .checks(id)
            .forEach(
                bound ->
                    parameters.addAll(bound.check().get(check -> List.copyOf(check.parameters()))));
      } catch (ContributionException broken) {
        // The other methods keep theirs.
      }
    }
    parameters.addAll(new InstalledKinds(contributions).parameters());
    return List.copyOf(parameters);
  }
}
