package org.aparejo.works.concrete;

import java.util.List;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Plan;

/**
 * A bar that is set in a drilled hole with epoxy. Its bond is uniform along the hole.
 *
 * @param hostMpa of the concrete that is drilled
 */
public record Epoxy(Plan plan, Rebar bar, double hostMpa) {
  private static final double RATED_MPA = 21;

  /** In concrete whose strength is not known. */
  public static Epoxy inOld(Plan plan, Rebar bar) {
    return new Epoxy(plan, bar, Usual.OLD_CONCRETE.in(plan));
  }

  /** In a member, which may give its strength. */
  public static Epoxy in(Plan plan, Rebar bar, ConcreteSection host) {
    return host.concreteMpa() > 0 ? new Epoxy(plan, bar, host.concreteMpa()) : inOld(plan, bar);
  }

  public double bondMpa() {
    return Usual.EPOXY_BOND.in(plan) * Math.sqrt(Math.min(1, hostMpa / RATED_MPA));
  }

  /** The less of its yield and its bond. */
  public double tensionKn(double depthM) {
    return Math.min(
        bar.areaMm2() * bar.yieldMpa() / 1000, Math.PI * bar.diameterMm() * depthM * bondMpa());
  }

  /** The depth at which it yields before it slips. */
  public double fullDepthM() {
    return Rebar.roundedUpM(
        bar.areaMm2() * bar.yieldMpa() / (Math.PI * bar.diameterMm() * bondMpa()) / 1000);
  }

  public List<Step> tension(double depthM) {
    return after(
        new Step(
            "T",
            Rebar.TEXTS.text("epoxy.T", bar.number()),
            Formula.of(
                "min({Ab}·{fy}; π·{db}·{hef}·{τ})/1000",
                bar.areaMm2(),
                bar.yieldMpa(),
                bar.diameterMm(),
                1000 * depthM,
                bondMpa()),
            Unit.KILONEWTON.of(tensionKn(depthM)),
            Rebar.TEXTS.text("epoxy.source")));
  }

  public List<Step> fullDepth() {
    return after(
        new Step(
            "hef",
            Rebar.TEXTS.text("epoxy.hef", bar.number()),
            Formula.of(
                "{Ab}·{fy}/(π·{db}·{τ})",
                bar.areaMm2(),
                bar.yieldMpa(),
                bar.diameterMm(),
                bondMpa()),
            Unit.MILLIMETRE.of(1000 * fullDepthM()),
            Rebar.TEXTS.text("epoxy.source")));
  }

  private List<Step> after(Step last) {
    return List.of(
        Usual.EPOXY_BOND.step("τ21", plan),
        hostMpa == Usual.OLD_CONCRETE.in(plan)
            ? Usual.OLD_CONCRETE.step("f'c", plan)
            : Step.given(
                "f'c",
                Rebar.TEXTS.text("epoxy.host"),
                Unit.MEGAPASCAL.of(hostMpa),
                Rebar.TEXTS.text("drawn")),
        new Step(
            "τ",
            Rebar.TEXTS.text("epoxy.bond"),
            Formula.of("{τ21}·√min(1; {f'c}/21)", Usual.EPOXY_BOND.in(plan), hostMpa),
            Unit.MEGAPASCAL.of(bondMpa()),
            Rebar.TEXTS.text("epoxy.source")),
        last);
  }
}
