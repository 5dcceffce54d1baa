package org.aparejo.checks.asce41;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.analysis.AxialLoad;
import org.aparejo.analysis.MasonryStrength;
import org.aparejo.analysis.lateral.Lateral;
import org.aparejo.analysis.lateral.Loading;
import org.aparejo.analysis.lateral.PierLoads;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.extension.Check;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.summary.Demands;
import org.aparejo.core.wall.WallPanel;
import org.aparejo.core.wall.WallPrediction;

/** Every pier of a house as unreinforced masonry, under the unreduced earthquake. */
public final class HouseCheck implements Check {
  private static final Rule IN_PLANE = Asce41.rule("in-plane");
  private static final Rule AXIAL = Asce41.rule("axial");
  private static final double LIGHTEST = 0.9;
  private static final double HEAVIEST = 1.1;

  @Override
  public List<Finding> check(Context context, String method)
      throws MissingDataException, BadInputException {
    List<Finding> findings = new ArrayList<>(PierLoads.caveats(context.plan()));
    Asce41.QUESTIONS.forEach(question -> findings.add(question.asAnswered(context.plan())));
    try {
      Loading given = Loading.of(context);
      Step unreduced = Step.given("R", Texts.of("step.R"), Unit.NONE.of(1), Texts.of("source"));
      Lateral lateral =
          Lateral.of(
              context,
              pier -> pier.pier().isGrounded(),
              new Loading(given.spectrum(), Optional.of(unreduced), given.leastTorsion()));
      findings.addAll(lateral.defects());
      for (PierLoads pier : PierLoads.of(context, lateral)) {
        findings.add(inPlane(pier));
        findings.add(axial(pier));
      }
    } catch (MissingDataException e) {
      findings.add(IN_PLANE.finding(Verdict.OPEN, e.what()).build());
    }
    return findings;
  }

  /** A mode that lacks its data leaves the pier open, unless another already fails it. */
  private static Finding inPlane(PierLoads pier) throws MissingDataException {
    Step demand = pier.response().designShear();
    List<Finding> all = new ArrayList<>();
    List<Text> missing = new ArrayList<>();
    for (WallPanel panel : pier.panels()) {
      double heightM =
          Math.max(
              panel.heightM(),
              demand.value() > 0 ? pier.response().designMoment().value() / demand.value() : 0);
      for (UrmPier loaded :
          List.of(
              Asce41.pier(panel, heightM, LIGHTEST * panel.axialKn(), LIGHTEST * panel.weightKn()),
              Asce41.pier(
                  panel, heightM, heaviest(pier).value() - panel.weightKn(), panel.weightKn()))) {
        WallPrediction strengths = Asce41.strengths(panel, loaded);
        WallPrediction.Mode mode = strengths.governing();
        missing.addAll(strengths.missing());
        Step least =
            Step.given(
                "QC",
                Texts.of("step.QC", mode.name()),
                Unit.KILONEWTON.of(mode.shearKn()),
                Texts.of("source"));
        all.add(
            pier.compare(IN_PLANE, strengths.steps(), least, demand)
                .notes(
                    List.of(
                        Texts.of(
                            "governs",
                            mode.name(),
                            mode.shearKn() > 0
                                ? Demands.text(demand.value() / mode.shearKn())
                                : Text.verbatim("∞"))))
                .build());
      }
    }
    Finding weakest = PierLoads.weakest(all);
    return missing.isEmpty() || weakest.verdict() == Verdict.FAIL
        ? weakest
        : pier.finding(IN_PLANE, Verdict.OPEN, missing.get(0)).steps(weakest.steps()).build();
  }

  private static Finding axial(PierLoads pier) {
    List<Finding> all = new ArrayList<>();
    try {
      for (WallPanel panel : pier.panels()) {
        MasonryStrength strength = MasonryStrength.of(panel.wall().masonry(), panel.wall().id());
        all.add(
            pier.compare(
                    AXIAL,
                    strength.steps(),
                    Asce41.pier(panel, panel.heightM(), 0, 0).axial(1000 * strength.mpa()),
                    heaviest(pier))
                .build());
      }
      return PierLoads.weakest(all);
    } catch (MissingDataException e) {
      return pier.finding(AXIAL, Verdict.OPEN, e.what()).build();
    }
  }

  private static Step heaviest(PierLoads pier) {
    AxialLoad load = pier.gravity();
    double liveKn = load.liveKn() + load.roofLiveKn();
    return new Step(
        "Pu",
        Texts.of("step.Pu"),
        Formula.of("1.1·({D} + {L})", load.deadKn(), liveKn),
        Unit.KILONEWTON.of(HEAVIEST * (load.deadKn() + liveKn)),
        Texts.of("source.loads"));
  }
}
