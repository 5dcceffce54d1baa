package org.aparejo.core.runner;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.internal.Texts;
import org.aparejo.core.loader.Contribution;
import org.aparejo.core.loader.ContributionException;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.loader.Slot;
import org.aparejo.core.plan.Parameter;
import org.aparejo.core.plan.PlacedWork;
import org.aparejo.core.plan.PluginValues;
import org.aparejo.core.works.Practice;
import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.WorkKinds;

/** The kinds of work that bundles contribute. One that breaks is named in the exception. */
record InstalledKinds(Contributions contributions) implements WorkKinds {
  @Override
  public List<String> ids() {
    return contributions.ids(Slot.WORK);
  }

  @Override
  public boolean isRemedy(String id) {
    return find(id).attribute("remedy").equals("true");
  }

  @Override
  public List<String> named(String word) {
    return contributions.all(Slot.WORK).stream()
        .filter(kind -> kind.id().equals(word) || kind.words("aliases").contains(word))
        .map(Contribution::id)
        .toList();
  }

  @Override
  public <R> R ask(String id, Function<WorkKind, R> question) {
    return find(id).get(question);
  }

  /** The design checks of the scheme's works, which hold whatever the method. */
  List<Finding> check(Context context, String method) throws BadInputException {
    List<Finding> findings = new ArrayList<>();
    for (Contribution<WorkKind> kind : contributions.all(Slot.WORK)) {
      Rule rule = new Rule(kind.id(), Text.verbatim(kind.id()), Text.EMPTY);
      List<Finding> own;
      try {
        own = kind.call(each -> checked(each, context));
      } catch (MissingDataException e) {
        own = List.of(rule.finding(Verdict.OPEN, e.what()).build());
      } catch (ContributionException e) {
        own = List.of(rule.finding(Verdict.ERROR, e.text()).build());
      }
      own.forEach(
          finding ->
              findings.add(
                  finding
                      .given(context.plan().acceptedReadings())
                      .ofWork(kind.id())
                      .from(method, kind.bundle())));
    }
    // A check may rely on such a work, and nothing here knows whether it is sound or what it costs.
    context.plan().scheme().stream()
        .flatMap(scheme -> scheme.alterations().placed().stream())
        .map(PlacedWork::kind)
        .distinct()
        .filter(kind -> !ids().contains(kind))
        .forEach(
            kind ->
                findings.add(
                    new Rule("work", Texts.of("rule.work"), Text.EMPTY)
                        .finding(Verdict.ERROR, Texts.of("work.absent", kind))
                        .build()
                        .from(method, "")));
    return findings;
  }

  /** Those of the kinds that answer. */
  List<Parameter> parameters() {
    List<Parameter> parameters = new ArrayList<>();
    for (Contribution<WorkKind> kind : contributions.all(Slot.WORK)) {
      try {
        kind.get(each -> List.copyOf(each.practices()))
            .forEach(practice -> parameters.add(practice.parameter()));
      } catch (ContributionException broken) {
        // The other kinds keep theirs.
      }
    }
    return parameters;
  }

  /** A figure of practice that is out of its range refuses the house. */
  private static List<Finding> checked(WorkKind kind, Context context)
      throws MissingDataException, BadInputException {
    for (Practice practice : kind.practices()) {
      practice.parameter().in(context.plan().pluginValues(), PluginValues.HOUSE);
    }
    return List.copyOf(kind.check(context));
  }

  private Contribution<WorkKind> find(String id) {
    return contributions.find(Slot.WORK, id).orElseThrow();
  }
}
