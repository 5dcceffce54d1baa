package org.aparejo.editing.visit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Question;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.editing.Change;
import org.aparejo.model.casa.Answer;
import org.aparejo.model.casa.AnswerVerdict;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.file.HouseFile;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;
import org.aparejo.testing.TestFiles;
import org.junit.jupiter.api.Test;

class VisitTest {
  private static final Engine ENGINE =
      new Runner(
          Contributions.of(Registries.of("hazard", "analysis", "checks.manual", "checks.ais410")));
  private static final List<Question> ASKED =
      ENGINE.method("ais410-2023").orElseThrow().questions();

  private final House house = unanswered();
  private final Optional<Scheme> scheme = Optional.of(house.getSchemes().get(0));

  private static House patio() {
    return Houses.parse(TestFiles.text(TestFiles.fixture("retrofitted/casa-patio.casa")));
  }

  private static House unanswered() {
    House house = patio();
    house.getAnswers().clear();
    house.getSchemes().get(0).getAnswers().clear();
    return house;
  }

  private List<Finding> findings(Optional<Scheme> shown) throws BadInputException {
    return ENGINE.evaluate(Planner.plan(house, shown.map(Scheme::getId)), List.of()).findings();
  }

  private List<VisitItem> items(Optional<Scheme> shown) throws BadInputException {
    return new Visit(house, shown, ASKED, findings(shown), findings(Optional.empty())).items();
  }

  private VisitItem item(Optional<Scheme> shown, String number) throws BadInputException {
    return items(shown).stream()
        .filter(each -> each.question().rule().id().equals("item-" + number))
        .findFirst()
        .orElseThrow();
  }

  private void give(Optional<Scheme> shown, VisitItem item, AnswerVerdict verdict) {
    Change.make(
        house, item.answer(house, item.holder(house, shown), answer -> answer.setVerdict(verdict)));
  }

  private static Verdict verdict(VisitItem item) {
    return item.finding().orElseThrow().verdict();
  }

  private NextDoor nextDoor(House other) {
    return new NextDoor(house, other, "No. 12", ASKED, UnaryOperator.identity());
  }

  @Test
  void whatTheDrawingSettlesIsNotAsked() throws Exception {
    assertThat(item(Optional.empty(), "2.1").standing()).isEqualTo(Standing.SETTLED);
    assertThat(item(Optional.empty(), "2.3").standing()).isNotEqualTo(Standing.LEFT);
    assertThat(item(Optional.empty(), "3.9").standing()).isEqualTo(Standing.NOT_APPLICABLE);
    assertThat(item(Optional.empty(), "5.1").title().in(Language.ENGLISH)).contains("5.1", "5.2");
  }

  @Test
  void oneVisitAnswersForTheSchemeTooAndMendsNoDefect() throws Exception {
    List<Verdict> before = findings(Optional.empty()).stream().map(Finding::verdict).toList();
    VisitItem failing = item(Optional.empty(), "3.3");
    assertThat(verdict(failing)).isEqualTo(Verdict.FAIL);
    assertThat(failing.standing()).isEqualTo(Standing.LEFT);
    for (VisitItem item : items(Optional.empty())) {
      if (item.standing() == Standing.LEFT) {
        give(Optional.empty(), item, AnswerVerdict.PASS);
      }
    }
    assertThat(findings(Optional.empty()).stream().map(Finding::verdict))
        .containsExactlyElementsOf(
            before.stream().map(each -> each == Verdict.OPEN ? Verdict.PASS : each).toList());
    assertThat(items(scheme))
        .noneMatch(
            item -> item.standing() == Standing.LEFT && item.subject() != VisitItem.Subject.WORKS);
  }

  @Test
  void underASchemeAnAnswerIsOfTheVisitUnlessItWouldHideAFailure() throws Exception {
    give(scheme, item(scheme, "5.3"), AnswerVerdict.FAIL);
    give(scheme, item(scheme, "5.3"), AnswerVerdict.PASS);
    assertThat(house.getAnswers()).map(Answer::getVerdict).containsExactly(AnswerVerdict.FAIL);
    assertThat(scheme.get().getAnswers())
        .map(Answer::getVerdict)
        .containsExactly(AnswerVerdict.PASS);
  }

  @Test
  void aRefusedAnswerStaysToBeGivenAndAMissingFigureIsNoQuestion() throws Exception {
    give(Optional.empty(), item(Optional.empty(), "5.1"), AnswerVerdict.NOT_APPLICABLE);
    assertThat(item(Optional.empty(), "5.1").standing()).isEqualTo(Standing.LEFT);
    house.setSite(null);
    assertThat(item(Optional.empty(), "2.3").standing()).isEqualTo(Standing.LACKING);
  }

  @Test
  void onlyTheSiteComesFromNextDoorMarkedAndInOneStep() throws Exception {
    house.getSite().setMicrozone(null);
    String before = HouseFile.toXml(house);
    Change change = Change.make(house, NextDoor.take(nextDoor(patio()).offers()));
    assertThat(house.getSite().getMicrozone()).isEqualTo("Aluvial-200");
    assertThat(house.getAnswers())
        .allMatch(answer -> "No. 12".equals(answer.getTakenFrom()))
        .map(Answer::getItem)
        .contains("1.1", "1.2", "1.3", "1.4", "1.5")
        .isSubsetOf("0.2", "1.1", "1.2", "1.3", "1.4", "1.5");
    assertThat(item(scheme, "1.4").finding().orElseThrow().notes())
        .anyMatch(note -> note.in(Language.SPANISH).contains("casa vecina: No. 12"));
    change.reverse();
    assertThat(HouseFile.toXml(house)).isEqualTo(before);
  }

  @Test
  void editingATakenAnswerClearsItsMarkAndItIsThenOfferedOnlyAsAReplacement() throws Exception {
    Change.make(house, NextDoor.take(nextDoor(patio()).offers()));
    give(Optional.empty(), item(Optional.empty(), "1.4"), AnswerVerdict.FAIL);
    assertThat(item(Optional.empty(), "1.4").seen(house).map(Answer::getTakenFrom)).isEmpty();
    assertThat(nextDoor(patio()).offers()).singleElement().matches(each -> each.ours().isPresent());
  }

  @Test
  void aHouseElsewhereIsWarnedOf() {
    House other = patio();
    assertThat(nextDoor(other).warnings()).isEmpty();
    other.getSite().setMunicipality("76001");
    place(house, 4.60);
    place(other, 4.61);
    // A hundredth of a degree of latitude: 6371 km · π / 180 / 100 = 1112 m.
    assertThat(nextDoor(other).warnings())
        .map(warning -> warning.in(Language.ENGLISH))
        .containsExactly(
            "Municipality: that house has 76001, and this one has 11001.",
            "That house is 1112 m from this one.");
  }

  private static void place(House house, double latitude) {
    house.setTitleBlock(CasaFactory.eINSTANCE.createTitleBlock());
    house.getTitleBlock().setLatitude(latitude);
    house.getTitleBlock().setLongitude(-74.1);
  }
}
