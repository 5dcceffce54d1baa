package org.aparejo.optimiser;

import static org.aparejo.optimiser.Advised.COATS_AND_TIES;
import static org.aparejo.optimiser.Advised.ENGINE;
import static org.aparejo.optimiser.Advised.MANUAL;
import static org.aparejo.optimiser.Advised.advise;
import static org.aparejo.optimiser.Advised.best;
import static org.aparejo.optimiser.Advised.bogota;
import static org.aparejo.optimiser.Advised.english;
import static org.aparejo.optimiser.Advised.one;
import static org.aparejo.optimiser.Advised.shed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
  void withNoPassingSchemeItGivesTheNearestAndWhatStandsInTheWay() throws Exception {
    Advice advice = advise(bogota(), one().only(List.of("confine")));

    assertThat(advice.isWhole()).isFalse();
    assertThat(advice.proposals())
        .singleElement()
        .matches(
            proposal ->
                proposal.standing().reach() == Proposal.Reach.NEAREST && !proposal.isProved());
    assertThat(english(advice.obstacles()))
        .contains("Wall area P1 X", "ruled out: Structural plaster");
    assertThat(
            obstacles(
                shed(""),
                one()
                    .only(COATS_AND_TIES)
                    .ruleOut("W", OffLimits.WHOLE)
                    .ruleOut("S", OffLimits.WHOLE)))
        .contains("Some walls or faces are ruled out");
  }

  @Test
  void aHouseThatCannotBeJudgedGetsNoScheme() throws Exception {
    House nowhere = bogota();
    nowhere.setSite(null);

    assertThat(advise(nowhere, one()).proposals()).isEmpty();
    assertThat(obstacles(nowhere, one())).contains("Aa");
    assertThat(obstacles(Houses.of(), one())).isNotEmpty();
  }

  @Test
  void noColumnComesDownThroughAnOpeningUnlessThatIsFilled() throws Exception {
    House house = Houses.of(Houses.rooms(2, false));
    house.getSite().setAa(0.25);
    Houses.wall(house, "S1").getOpenings().add(Houses.all(shed(""), Opening.class).get(0));
    Houses.wall(house, "S1").getOpenings().get(0).setOffset(1.6);
    Houses.wall(house, "S2").getOpenings().add(Houses.all(shed(""), Opening.class).get(1));
    Houses.wall(house, "S2").getOpenings().get(0).setOffset(2.1);

    assertThat(obstacles(house, one().only(COATS_AND_TIES))).contains("would stand in opening V1");
    assertThat(best(house, one().only(COATS_AND_TIES).allowFilling("V1")).scheme().getInfills())
        .hasSize(1);
  }

  private static String obstacles(House house, Brief brief) throws BadInputException {
    Advice advice = advise(house, brief);
    assertThat(advice.isWhole()).isFalse();
    return english(advice.obstacles());
  }

  /**
   * Stopped ever later, it never claims more than it knows, and never takes a storey for lack of
   * time.
   */
  @Test
  void whenStoppedItGivesTheBestSoFarAndAnHonestGap() throws Exception {
    double optimum = best(bogota(), one()).bill().knownCost();
    Set<Proposal.Reach> reached = new HashSet<>();
    for (int patience = 1; patience < 3000; patience += 1 + patience / 2) {
      AtomicInteger left = new AtomicInteger(patience);
      Advice advice =
          new Optimiser(ENGINE).advise(bogota(), one(), () -> left.decrementAndGet() < 0);
      Proposal proposal = advice.proposals().get(0);
      reached.add(proposal.standing().reach());

      assertThat(english(advice.obstacles()).contains("more time")).isEqualTo(proposal.partial());
      assertThat(proposal.evaluation().plan().storeys()).hasSize(2);
      if (left.get() < 0 && proposal.partial()) {
        assertThat(english(List.of(proposal.claim(ENGINE.workKinds()))))
            .contains("stopped")
            .doesNotContain("cheapest");
      }
      if (!proposal.partial()) {
        assertThat(proposal.bill().knownCost() * (1 - proposal.gap()))
            .isLessThanOrEqualTo(optimum * 1.0001);
      }
    }
    assertThat(reached).containsExactlyInAnyOrder(Proposal.Reach.NEAREST, Proposal.Reach.WHOLE);
  }

  /** Terms that credit a hundred times what the manual's check does. */
  public static class Boastful implements WallAreaMethod {
    @Override
    public WallAreaTerms terms(Context context, String method)
        throws MissingDataException, BadInputException {
      WallAreaTerms honest =
          Runner.behind(ENGINE)
              .contributions()
              .find(Slot.WALL_AREA, each -> each.words("methods").contains(MANUAL))
              .orElseThrow()
              .call(manual -> manual.terms(context, method));
      return (WallAreaTerms)
          java.lang.reflect.Proxy.newProxyInstance(
              getClass().getClassLoader(),
              new Class<?>[] {WallAreaTerms.class},
              (proxy, called, arguments) ->
                  called.getName().equals("areaM2") && method.equals("boastful")
                      ? 100 * (Double) called.invoke(honest, arguments)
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
                        Registries.of("hazard", "analysis", "checks.manual", "works"),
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
    assertThat(optimiser.advise(shed(""), one().method("firm"), () -> false).isWhole()).isTrue();
    Advice boasted =
        optimiser.advise(shed(""), one().only(COATS_AND_TIES).method("boastful"), () -> false);
    assertThat(boasted.isWhole()).isFalse();
    assertThat(english(boasted.obstacles())).contains("Wall area");
    assertThat(optimiser.advise(shed(""), one().method("broken"), () -> false).proposals())
        .isEmpty();
    assertThatThrownBy(() -> advise(bogota(), one().method("nsr10-e")))
        .isInstanceOf(BadInputException.class);
  }
}
