package org.aparejo.works.concrete;

import java.util.List;
import java.util.function.Supplier;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.works.Bars;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Material;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.Recipe;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.works.Recipes;

/**
 * The bars and stirrups of a new column, beam or lintel. The bars lie in two rows along its width,
 * which is the top and bottom of a beam, or else along its depth if only that has room.
 *
 * @param section with all its sizes and strengths
 * @param coverM clear, to the stirrups
 */
public record Cage(ConcreteSection section, double coverM) {
  /** A thinner member is part of a wall, and is plastered with it. */
  private static final double FREE_SIDE_M = 0.20;

  /** With what the section does not say taken from the typical tie. */
  public static Cage of(Plan plan, ConcreteSection given) {
    ConcreteSection section =
        TypicalWork.completed(given)
            .withStrengths(
                given.concreteMpa() > 0 ? given.concreteMpa() : TypicalWork.TIE.concreteMpa(),
                given.yieldMpa() > 0 ? given.yieldMpa() : TypicalWork.TIE.yieldMpa());
    return new Cage(section, isFree(section) ? Cover.FRAME.metres() : Usual.TIE_COVER.in(plan));
  }

  public Rebar bar() {
    return Rebar.of(section);
  }

  public Rebar stirrup() {
    return new Rebar(section.stirrup(), section.concreteMpa(), section.yieldMpa());
  }

  /** From a face to the centre of a bar. */
  public double insetM() {
    return coverM + stirrup().diameterM() + bar().diameterM() / 2;
  }

  /** For each metre, without its steel. */
  public Recipe concrete(PriceItem item) {
    double areaM2 = section.areaMm2() / 1e6;
    return Recipe.NOTHING
        .with(item, Math.max(1, areaM2 / Recipes.TIE_M2))
        .with(Material.CONCRETE, areaM2);
  }

  /** For a table of members. */
  public Text specification() {
    return Rebar.TEXTS.text(
        "cage",
        Captions.mm(section.widthM()),
        Captions.mm(section.depthM()),
        section.bars(),
        section.bar(),
        section.stirrup(),
        Captions.mm(section.stirrupSpacingM()));
  }

  /** With a square leg at either end, where that is not zero. */
  public List<Bars> lengthwise(double firstLegM, double runM, double lastLegM) {
    return lengthwise(section.bars(), firstLegM, runM, lastLegM);
  }

  /** The same, for only so many of its bars. */
  public List<Bars> lengthwise(int count, double firstLegM, double runM, double lastLegM) {
    return bar().cut(Rebar.TEXTS.text("role.lengthwise"), count, firstLegM, runM, lastLegM);
  }

  /** Closer spacing at the ends runs as far as NSR-10 D.10.5.6 asks. */
  public Bars stirrups(double lengthM) {
    double zoneM =
        Math.max(Math.max(0.45, lengthM / 6), 3 * Math.max(section.widthM(), section.depthM()));
    double endsM = Math.min(lengthM, 2 * zoneM);
    double spaces =
        endsM / section.spacingAtEndsM() + (lengthM - endsM) / section.stirrupSpacingM();
    return hoops(Rebar.TEXTS.text("role.stirrups"), section.depthM(), 1 + Rebar.count(spaces));
  }

  /** Stirrups of its width, for a member of another depth. */
  public Bars hoops(Text role, double depthM, int count) {
    return hoops(role, section.widthM(), depthM, count);
  }

  /** The same, but no wider than a limit. */
  public Bars hoops(Text role, double widestM, double depthM, int count) {
    return new Bars(
        role,
        section.stirrup(),
        Bars.Form.STIRRUP,
        List.of(
            Math.min(widestM, insideM(section.widthM())),
            insideM(depthM),
            stirrup().stirrupHookM()),
        count);
  }

  /** Its materials against AIS 410-23, Table 4.3-1, and the room between its bars. */
  public List<Trial> trials(Plan plan, String element, List<Defect> defects) {
    Supplier<List<Step>> steps = () -> steps(plan);
    return List.of(
            new Trial(
                element,
                Rebar.TEXTS.text("cage.gap"),
                Comparison.atLeast(Math.max(0, gapMm()), leastGapMm(), Unit.MILLIMETRE),
                steps,
                defects),
            new Trial(
                element,
                Rebar.TEXTS.text("cage.concrete"),
                Comparison.atLeast(
                    section.concreteMpa(), TypicalWork.TIE.concreteMpa(), Unit.MEGAPASCAL),
                steps,
                defects),
            new Trial(
                element,
                Rebar.TEXTS.text("cage.steel"),
                Comparison.atLeast(section.yieldMpa(), Rebar.YIELD_MPA, Unit.MEGAPASCAL),
                steps,
                defects))
        .stream()
        // Materials that are just as asked would always seem to govern.
        .filter(
            trial ->
                trial.comparison().unit().equals(Unit.MILLIMETRE) || !trial.comparison().isMet())
        .toList();
  }

  /** Clear, between the two nearest bars. */
  public double gapMm() {
    return 1000 * spreadM(tightSideM()) / spaces() - bar().diameterMm();
  }

  boolean hasRowsAlongWidth() {
    return perRow() < 2
        || section.widthM() >= section.depthM()
        || 1000 * spreadM(section.widthM()) / (perRow() - 1) - bar().diameterMm() >= leastGapMm();
  }

  /** Of bars in the fuller row. */
  public int perRow() {
    return (section.bars() + 1) / 2;
  }

  private List<Step> steps(Plan plan) {
    Text asked = Rebar.TEXTS.text("cage.asked");
    return List.of(
        Step.given(
            "f'c", Rebar.TEXTS.text("cage.f'c"), Unit.MEGAPASCAL.of(section.concreteMpa()), asked),
        Step.given(
            "fy", Rebar.TEXTS.text("cage.fy"), Unit.MEGAPASCAL.of(section.yieldMpa()), asked),
        isFree(section) ? Cover.FRAME.step() : Usual.TIE_COVER.step("r", plan),
        new Step(
            "sl",
            Rebar.TEXTS.text("cage.sl"),
            Formula.of(
                "({b} − 2·{r} − 2·{de} − {db})/{n} − {db}",
                1000 * tightSideM(),
                1000 * coverM,
                stirrup().diameterMm(),
                bar().diameterMm(),
                spaces(),
                bar().diameterMm()),
            Unit.MILLIMETRE.of(gapMm()),
            Rebar.clause("C.7.6.1")),
        bar().lap(),
        bar().hooked(),
        bar().extension(),
        bar().bend(),
        stirrup().stirrupHook());
  }

  /** Between the centres of the outer bars along a side. */
  private double spreadM(double sideM) {
    return sideM - 2 * insetM();
  }

  /** Whether the bars of a row are nearer to each other than to the other row. */
  private boolean isRowTighter() {
    return perRow() > 1 && spreadM(rowSideM()) / (perRow() - 1) < spreadM(otherSideM());
  }

  private double rowSideM() {
    return hasRowsAlongWidth() ? section.widthM() : section.depthM();
  }

  private double otherSideM() {
    return hasRowsAlongWidth() ? section.depthM() : section.widthM();
  }

  private double tightSideM() {
    return isRowTighter() ? rowSideM() : otherSideM();
  }

  private int spaces() {
    return isRowTighter() ? perRow() - 1 : 1;
  }

  private double leastGapMm() {
    return Math.max(25, bar().diameterMm());
  }

  private double insideM(double sideM) {
    return Tolerance.rounded(Math.max(0.02, sideM - 2 * coverM));
  }

  private static boolean isFree(ConcreteSection section) {
    return Tolerance.atLeast(section.leastSideM(), FREE_SIDE_M);
  }
}
