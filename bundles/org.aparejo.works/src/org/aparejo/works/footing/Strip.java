package org.aparejo.works.footing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.works.concrete.Trial;
import org.aparejo.works.design.Masses;

/**
 * A foundation beam, designed.
 *
 * @param least what NSR-10 Table E.2.2-1 asks of it
 */
record Strip(
    Soil soil,
    Contact contact,
    ConcreteSection section,
    ConcreteSection least,
    List<StrapSteel> straps) {
  static final double WIDEST_M = 2;

  /** On blinding and between boards, where C.7.7.1(b) asks for 40 mm. */
  static final double COVER_M = 0.05;

  static final double TO_BARS_M = COVER_M + 0.02;
  static final double STEP_M = 0.05;

  private static final double DEEPEST_M = 0.4;

  /** Table E.2.2-1 stops at two storeys. Three take a larger section of our own. */
  static ConcreteSection least(Plan plan) {
    int storeys = plan.storeys().size();
    double sideM = storeys == 2 ? 0.3 : DEEPEST_M;
    return storeys == 1
        ? TypicalWork.STRIP
        : TypicalWork.STRIP.withSize(sideM, sideM).withBars(4, 4);
  }

  /**
   * @param typed what the scheme says of its section. The rest is sized
   * @param getsBeam whether a wall has a new beam, which may then serve as a strap
   */
  static Strip of(Plan plan, Seat seat, ConcreteSection typed, Predicate<PlanWall> getsBeam) {
    Soil soil = Soil.of(plan);
    ConcreteSection least = least(plan);
    double netKpa = soil.allowableKpa() - soil.ownKpa(typed.hasSize() ? typed.depthM() : DEEPEST_M);
    double neededM = netKpa > 0 ? seat.sizingKnM() / netKpa : WIDEST_M;
    double centredM = typed.hasSize() ? typed.widthM() : widthM(least, seat, neededM);
    Contact contact = new Contact(seat, Math.min(centredM, 2 * seat.roomM()), Straps.NONE);
    if (centredM > contact.widthM() && neededM > contact.widthM()) {
      contact = strapped(plan, seat, netKpa, typed.hasSize() ? centredM : WIDEST_M, getsBeam);
    }
    ConcreteSection made =
        typed.hasStrengths() ? least.withStrengths(typed.concreteMpa(), typed.yieldMpa()) : least;
    ConcreteSection sized =
        typed.hasSize()
            ? made.withSize(typed.widthM(), typed.depthM())
            : deepened(
                contact, made.withSize(widthM(least, seat, contact.widthM()), least.depthM()));
    return new Strip(
        soil, contact, reinforced(contact, sized, typed), least, strapSteel(contact, least));
  }

  Seat seat() {
    return contact.seat();
  }

  String element() {
    return seat().wall().id();
  }

  boolean isUnderOldWall() {
    return !seat().wall().added();
  }

  /** From the middle of the wall to the middle of the beam. */
  double offsetM() {
    return Math.max(0, section.widthM() / 2 - seat().roomM());
  }

  boolean isOffCentre() {
    return offsetM() > Tolerance.SNAP_M;
  }

  Segment centreLine() {
    return seat().line().shifted(offsetM());
  }

  /** With the fill over it, and without its bed. */
  double weightKn() {
    return Soil.FILL_KN_M3
        * soil.undersideM(section.depthM())
        * section.widthM()
        * seat().line().length();
  }

  Bearing bearing() {
    return new Bearing(
        element(),
        seat().line(),
        seat().load(),
        Unit.KILONEWTON_PER_METRE,
        (loadKnM, working) -> {
          double bottomM = soil.bottomM(section.depthM());
          return working
              .with(contact.steps())
              .given("Df", Unit.METRE.of(bottomM))
              .by("H.4.2.1")
              .worked(
                  "q",
                  Unit.KILOPASCAL.of(
                      contact.growth() * loadKnM / contact.widthM()
                          + soil.ownKpa(section.depthM())),
                  "{k}·{N}/{B'} + 22·{Df}",
                  contact.growth(),
                  loadKnM,
                  contact.widthM(),
                  bottomM);
        });
  }

  List<Trial> trials() {
    List<Trial> trials = new ArrayList<>(new BeamSteel(contact, section).trials());
    straps.forEach(strap -> trials.addAll(strap.trials()));
    return trials;
  }

  /** Whether it is under the table's least, or under the concrete of AIS 410-23, Table 4.3-1. */
  boolean isUnderLeast() {
    boolean oneStorey = least.equals(TypicalWork.STRIP);
    return !Tolerance.atLeast(section.widthM(), oneStorey ? 0.25 : 0.3)
        || !Tolerance.atLeast(section.depthM(), oneStorey ? 0.2 : 0.3)
        || section.bars() < least.bars()
        || section.steelMm2() < least.steelMm2()
        || !Tolerance.atMost(section.stirrupSpacingM(), 0.2)
        || section.concreteMpa() < least.concreteMpa()
        || section.yieldMpa() < least.yieldMpa();
  }

  private static double widthM(ConcreteSection least, Seat seat, double neededM) {
    double widthM =
        Math.max(Math.max(least.widthM(), seat.thicknessM()), Math.min(WIDEST_M, neededM));
    return Tolerance.rounded(STEP_M * Masses.pieces(widthM, STEP_M));
  }

  /** Of the lengths of strap that serve, the one that takes the least concrete. */
  private static Contact strapped(
      Plan plan, Seat seat, double netKpa, double mostM, Predicate<PlanWall> getsBeam) {
    ConcreteSection least = least(plan);
    List<Contact> tried =
        Straps.LENGTHS_M.stream()
            .map(
                lengthM ->
                    Contact.least(seat, Straps.of(plan, seat, lengthM, getsBeam), netKpa, mostM))
            .toList();
    return tried.stream()
        .filter(each -> each.sizingKpa() <= netKpa)
        .filter(each -> strapSteel(each, least).stream().allMatch(StrapSteel::holds))
        .min(
            Comparator.comparingDouble(
                each ->
                    widthM(least, seat, each.widthM()) * seat.line().length()
                        + each.straps().built().size() * each.straps().lengthM() * least.widthM()))
        .orElseGet(() -> tried.get(Straps.LENGTHS_M.indexOf(3.0)));
  }

  private static List<StrapSteel> strapSteel(Contact contact, ConcreteSection least) {
    return contact.straps().all().stream()
        .filter(any -> contact.isStrapped())
        .map(strap -> StrapSteel.of(contact, strap, least))
        .toList();
  }

  private static ConcreteSection deepened(Contact contact, ConcreteSection section) {
    ConcreteSection deeper = section;
    while (!Tolerance.atLeast(deeper.depthM(), DEEPEST_M)
        && (contact.overhangM() > 2 * deeper.depthM()
            || !new BeamSteel(contact, deeper).isEasy())) {
      deeper = deeper.withSize(deeper.widthM(), Tolerance.rounded(deeper.depthM() + STEP_M));
    }
    return deeper;
  }

  private static ConcreteSection reinforced(
      Contact contact, ConcreteSection sized, ConcreteSection typed) {
    ConcreteSection barred =
        typed.hasBars()
            ? sized.withBars(typed.bars(), typed.bar())
            : new BeamSteel(contact, sized).barred();
    return typed.hasStirrups()
        ? barred.withStirrups(typed.stirrup(), typed.stirrupSpacingM(), typed.endSpacingM())
        : new BeamSteel(contact, barred).hooped();
  }
}
