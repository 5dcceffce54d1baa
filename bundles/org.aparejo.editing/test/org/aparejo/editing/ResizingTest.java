package org.aparejo.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.runner.Runner;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.Column;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Section;
import org.aparejo.model.file.HouseFile;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;
import org.aparejo.testing.SyntheticHouses;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

class ResizingTest {
  private static final Engine ENGINE =
      new Runner(Contributions.of(Registries.of("hazard", "analysis", "checks.nsr10")));

  private static Evaluation check(House house) throws BadInputException {
    return ENGINE.evaluate(Planner.plan(house), List.of());
  }

  private static Resizing resizing(House house) {
    return new Resizing(ENGINE, house, Optional.empty());
  }

  private static Finding first(House house, String rule) throws BadInputException {
    return check(house).findings(Verdict.FAIL).stream()
        .filter(finding -> finding.rule().id().equals(rule))
        .findFirst()
        .orElseThrow();
  }

  private static Verdict again(House house, Finding before) throws BadInputException {
    return check(house).findings().stream()
        .filter(
            each ->
                each.rule().id().equals(before.rule().id()) && each.place().equals(before.place()))
        .map(Finding::verdict)
        .reduce(Verdict::worse)
        .orElseThrow();
  }

  /** The example, with Sa = 1.0 g in place of 0.45. */
  private static House shaken() {
    House house = Houses.example("confined-design");
    house.getSite().setAa(0.4);
    return house;
  }

  /** Under 2.4 m a panel may have 3.6 m, so each wall of 4 m needs a column in its middle. */
  @Test
  void oneClickDividesThePanelsThatAreTooLong() throws Exception {
    House house = Houses.of(Houses.rooms(1, true).replace("<wall ", "<wall tieBeam='true' "));
    house.getMethods().add("nsr10-e");
    Finding spacing = first(house, "column-spacing");
    resizing(house).of(spacing).change().get();
    assertThat(again(house, spacing)).isEqualTo(Verdict.PASS);
    assertThat(house.getStoreys().get(0).getColumns().stream().skip(4))
        .map(column -> column.getAt().x() + "," + column.getAt().y())
        .containsExactlyInAnyOrder("2.0,0.0", "4.0,2.0", "2.0,4.0", "0.0,2.0");
  }

  @Test
  void sizingACopyGivesTheSameHouseAndIsOneUndo() {
    House direct = shaken();
    resizing(direct).ofWholeHouse().change().get();
    House house = shaken();
    String before = HouseFile.toXml(house);
    Edit result =
        new Rehearsal(house, Optional.empty())
            .run((copy, scheme) -> resizing(copy).ofWholeHouse(), () -> false);
    assertThat(HouseFile.toXml(house)).isEqualTo(before);
    Change change = Change.make(house, result);
    assertThat(HouseFile.toXml(house)).isEqualTo(HouseFile.toXml(direct)).isNotEqualTo(before);
    assertThat(change.selection()).isNotEmpty().allMatch(each -> EcoreUtil.isAncestor(house, each));
    change.reverse();
    assertThat(HouseFile.toXml(house)).isEqualTo(before);
  }

  @Test
  void aCancelledSizingStops() {
    assertThatThrownBy(
            () ->
                new Rehearsal(shaken(), Optional.empty())
                    .run((copy, scheme) -> resizing(copy).ofWholeHouse(), () -> true))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void oneClickGivesTheThinnestWallsThatPass() throws Exception {
    House house = shaken();
    Finding shear = first(house, "shear");
    Fix fix = shear.fixes().get(0);
    Change.make(house, resizing(house).of(shear));
    assertThat(again(house, shear)).isEqualTo(Verdict.PASS);
    assertThat(fix.elements())
        .isNotEmpty()
        .allMatch(id -> Houses.wall(house, id).getThickness() == fix.amount());
    fix.elements().forEach(id -> Houses.wall(house, id).setThickness(fix.amount() - 0.01));
    assertThat(again(house, shear)).isEqualTo(Verdict.FAIL);
  }

  @Test
  void oneClickGivesBarsToThoseColumnsAloneThroughOneNewSection() throws Exception {
    House house = shaken();
    house.getSections().get(0).setBar(3);
    house.getSections().get(0).setSteelYield(240);
    house.getStoreys().get(1).getSlabs().get(0).setDeadLoad(6);
    Finding flexure = first(house, "flexure");
    List<EObject> changed = Change.make(house, resizing(house).of(flexure)).selection();
    assertThat(again(house, flexure)).isEqualTo(Verdict.PASS);
    assertThat(changed)
        .hasSize(2)
        .allMatch(column -> ((Column) column).getSection() == house.getSections().get(3));
    assertThat(house.getSections().subList(0, 3))
        .extracting(Section::getBars, Section::getBar)
        .containsExactly(tuple(4, 3), tuple(4, 3), tuple(6, 4));

    // The cage next under 8 No. 3 (568 mm²) is 4 No. 4 (516 mm²), and must not be enough.
    Section chosen = house.getSections().get(3);
    assertThat(Planner.section(chosen).steelMm2()).isLessThanOrEqualTo(568);
    chosen.setBars(4);
    chosen.setBar(4);
    assertThat(again(house, flexure)).isEqualTo(Verdict.FAIL);
  }

  @Test
  void theWholeHouseFromBareColumnsInOneUndo() throws Exception {
    House house = shaken();
    Change.make(house, Structure.delete(house, List.copyOf(house.getSections())));
    String before = HouseFile.toXml(house);
    Change change = Change.make(house, resizing(house).ofWholeHouse());
    assertThat(check(house).findings()).allMatch(finding -> finding.verdict().isSatisfied());
    assertThat(house.getSections()).containsExactlyInAnyOrderElementsOf(Sections.inUse(house));
    assertThatThrownBy(() -> Change.make(house, resizing(house).ofWholeHouse()))
        .isInstanceOf(Refusal.class);
    change.reverse();
    assertThat(HouseFile.toXml(house)).isEqualTo(before);
  }

  @Test
  void aSchemeNeverResizesTheHouseAsFound() {
    House house = shaken();
    Scheme scheme =
        (Scheme)
            Change.make(house, Structure.add(house, house, CasaPackage.Literals.HOUSE__SCHEMES))
                .selection()
                .get(0);
    String before = HouseFile.toXml(house);
    assertThatThrownBy(
            () ->
                Change.make(house, new Resizing(ENGINE, house, Optional.of(scheme)).ofWholeHouse()))
        .isInstanceOf(Refusal.class);
    assertThat(HouseFile.toXml(house)).isEqualTo(before);
  }

  @Test
  void columnsAlikeComeToShareOneSection() throws Exception {
    House house = Houses.example("popayan-confined");
    ConcreteSection before =
        Planner.plan(house).levels().get(1).members().columns().get(5).section();
    Change.make(house, Sections.share(house));
    assertThat(house.getSections()).hasSize(1);
    assertThat(
            Planner.plan(house).levels().stream()
                .flatMap(level -> level.members().columns().stream())
                .map(PlanColumn::section))
        .hasSize(51)
        .containsOnly(before);
  }

  @Property(tries = 25, seed = "1")
  void sizingEndsWithNothingLeftToSize(@ForAll long seed) throws Exception {
    House house = SyntheticHouses.designed(SyntheticHouses.random(seed));
    house.getSchemes().clear();
    house.getSite().setAa(0.35);
    if (check(house).findings().stream()
        .anyMatch(finding -> finding.fixes().stream().anyMatch(Fix::isSizing))) {
      Change.make(house, resizing(house).ofWholeHouse());
    }
    assertThat(check(house).findings())
        .noneMatch(
            finding ->
                finding.verdict() == Verdict.ERROR
                    || finding.fixes().stream().anyMatch(Fix::isSizing));
  }
}
