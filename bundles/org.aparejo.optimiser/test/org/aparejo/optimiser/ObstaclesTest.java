package org.aparejo.optimiser;

import static org.aparejo.optimiser.Advised.ENGINE;
import static org.aparejo.optimiser.Advised.advise;
import static org.aparejo.optimiser.Advised.best;
import static org.aparejo.optimiser.Advised.bogota;
import static org.aparejo.optimiser.Advised.english;
import static org.aparejo.optimiser.Advised.one;
import static org.aparejo.optimiser.Advised.passes;
import static org.aparejo.optimiser.Advised.shed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.extension.Context;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.loader.Slot;
import org.aparejo.core.runner.Runner;
import org.aparejo.core.wallarea.WallAreaMethod;
import org.aparejo.core.wallarea.WallAreaTerms;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.OffLimits;
import org.aparejo.model.casa.Opening;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;
import org.junit.jupiter.api.Test;

/** Public, like its nested class, so that the registry can make it. */
public class ObstaclesTest {
  @Test
  void itSaysWhatStandsInTheWay() throws Exception {
    assertThat(obstacles(bogota(), one().without(MeasureKind.named("jacket"))))
        .contains("Wall area P1 X", "ruled out: Structural plaster");
    assertThat(
            obstacles(
                shed("", ""), one().ruleOut("W", OffLimits.WHOLE).ruleOut("S", OffLimits.WHOLE)))
        .contains("Some walls or faces are ruled out");
    House lopsided = shed("", "");
    lopsided.getSite().setAa(0.1);
    assertThat(
            obstacles(lopsided, one().ruleOut("W", OffLimits.WHOLE).ruleOut("S", OffLimits.WHOLE)))
        .contains("making torsion worse");
    assertThat(obstacles(Houses.of(Houses.rooms(4, true)), one())).contains("take a storey off");
    House nowhere = bogota();
    nowhere.setSite(null);
    assertThat(obstacles(nowhere, one())).contains("Aa");
    assertThat(obstacles(Houses.of(), one())).isNotEmpty();
  }

  @Test
  void noColumnComesDownThroughAnOpeningUnlessThatIsFilled() throws Exception {
    House house = Houses.of(Houses.rooms(2, false));
    house.getSite().setAa(0.25);
    Houses.wall(house, "S1").getOpenings().add(Houses.all(shed("", ""), Opening.class).get(0));
    Houses.wall(house, "S1").getOpenings().get(0).setOffset(1.6);
    Houses.wall(house, "S2").getOpenings().add(Houses.all(shed("", ""), Opening.class).get(1));
    Houses.wall(house, "S2").getOpenings().get(0).setOffset(2.1);
    assertThat(obstacles(house, one())).contains("would stand in opening V1");
    assertThat(best(house, one().allowFilling("V1")).scheme().getInfills()).hasSize(1);
  }

  private static String obstacles(House house, Brief brief) throws BadInputException {
    Advice advice = advise(house, brief);
    assertThat(advice.proposals()).isEmpty();
    return english(advice.obstacles());
  }

  /** Stopped ever later, it gives nothing or a sound scheme whose gap covers the true optimum. */
  @Test
  void whenStoppedItGivesTheBestSoFarAndAnHonestGap() throws Exception {
    double optimum = best(bogota(), one()).bill().knownCost();
    List<Double> gaps = new ArrayList<>();
    for (int patience = 1; patience < 3000; patience += 1 + patience / 4) {
      AtomicInteger left = new AtomicInteger(patience);
      Advice advice =
          new Optimiser(ENGINE).advise(bogota(), one(), () -> left.decrementAndGet() < 0);
      assertThat(english(advice.obstacles()).contains("more time"))
          .isEqualTo(advice.proposals().isEmpty());
      for (Proposal proposal : advice.proposals()) {
        assertThat(passes(proposal.evaluation())).isTrue();
        assertThat(proposal.bill().knownCost() * (1 - proposal.gap()))
            .isLessThanOrEqualTo(optimum + 1);
        gaps.add(proposal.gap());
      }
    }
    assertThat(gaps).anyMatch(gap -> gap > 0).endsWith(0.0);
  }

  /** Terms that credit twice what the manual's check does. */
  public static class Boastful implements WallAreaMethod {
    @Override
    public WallAreaTerms terms(Context context, String method)
        throws MissingDataException, BadInputException {
      WallAreaTerms honest =
          Runner.behind(ENGINE)
              .contributions()
              .all(Slot.WALL_AREA)
              .get(0)
              .call(manual -> manual.terms(context, method));
      return (WallAreaTerms)
          java.lang.reflect.Proxy.newProxyInstance(
              getClass().getClassLoader(),
              new Class<?>[] {WallAreaTerms.class},
              (proxy, called, arguments) ->
                  called.getName().equals("areaM2") && method.equals("boastful")
                      ? 2 * (Double) called.invoke(honest, arguments)
                      : called.invoke(honest, arguments));
    }
  }

  @Test
  void aFirmsMethodPlugsInButCannotTalkItsWayToAPass() throws Exception {
    String manual = "org.aparejo.checks.manual.";
    Optimiser optimiser =
        new Optimiser(
            new Runner(
                Contributions.of(
                    Registries.extend(
                        Registries.of("hazard", "analysis", "checks.manual"),
                        "com.firm",
                        "checks",
                        "<method id='firm' version='1' class='"
                            + manual
                            + "methods.Manual2015'/><method id='boastful' version='1' class='"
                            + manual
                            + "methods.Manual2015'/>"
                            + "<check id='area' methods='firm boastful' class='"
                            + manual
                            + "methods.ManualCheck'/><method id='broken' version='1' class='"
                            + manual
                            + "methods.Manual2015'/><check id='lost' methods='broken' class='a.B'/><wallArea id='terms' methods='firm boastful broken' class='"
                            + Boastful.class.getName()
                            + "'/>"))));
    assertThat(optimiser.methods()).contains("firm");
    assertThat(optimiser.advise(shed("", ""), one().method("firm"), () -> false).isWhole())
        .isTrue();
    Advice boasted = optimiser.advise(shed("", ""), one().method("boastful"), () -> false);
    assertThat(boasted.proposals()).isEmpty();
    assertThat(english(boasted.obstacles())).contains("did not confirm");
    assertThat(optimiser.advise(shed("", ""), one().method("broken"), () -> false).proposals())
        .isEmpty();
    assertThatThrownBy(() -> advise(bogota(), one().method("nsr10-e")))
        .isInstanceOf(BadInputException.class);
  }
}
