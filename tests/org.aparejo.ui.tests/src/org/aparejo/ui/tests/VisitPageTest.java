package org.aparejo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.core.finding.Verdict;
import org.aparejo.editing.fields.Field;
import org.aparejo.model.casa.Answer;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.House;
import org.aparejo.model.file.HouseFile;
import org.aparejo.testing.Houses;
import org.aparejo.testing.TestFiles;
import org.aparejo.ui.design.Sizes;
import org.aparejo.ui.ide.editor.HousePage;
import org.aparejo.ui.pages.NextDoorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

class VisitPageTest extends OpenHouse {
  private static final Path PATIO = TestFiles.fixture("retrofitted/casa-patio.casa");

  private Table openUnanswered() throws Exception {
    House house = Houses.parse(TestFiles.text(PATIO));
    house.getAnswers().clear();
    house.getSchemes().get(0).getAnswers().clear();
    house.getPits().clear();
    open(house);
    return (Table) editor.show(HousePage.CHECKLIST).focusControl();
  }

  /** With no pause for the house to be checked between keys. */
  private static void passAll(Table table) {
    Screen.await(() -> Screen.labels().contains(" to answer"));
    for (int i = 0; i < 30; i++) {
      Event key = new Event();
      key.character = '1';
      table.notifyListeners(SWT.KeyDown, key);
    }
    Screen.await(() -> Screen.labels().contains("nothing left to answer"));
  }

  @Test
  void oneKeyAnItemAnswersTheVisitAndTheSchemeAsksOnlyOfItsWorks() throws Exception {
    Table table = openUnanswered();
    assertThat(Stream.of(table.getItems()).map(row -> row.getText(0).strip()))
        .anyMatch(row -> row.startsWith("▸ Pass by the drawing"))
        .noneMatch(row -> row.startsWith("2.1"));
    passAll(table);
    settle();
    assertThat(session.outcome().verdict()).contains(Verdict.FAIL);
    session.chooseScheme(Optional.of(session.house().getSchemes().get(0)));
    passAll(table);
    settle();
    assertThat(session.outcome().findings()).noneMatch(each -> each.verdict() == Verdict.OPEN);
    // The works ask it, but it is a fact of the ground, and so holds for every scheme.
    assertThat(session.house().getAnswers()).map(Answer::getItem).contains("soil-bearing-80");
    assertThat(session.house().getSchemes().get(0).getAnswers())
        .map(Answer::getItem)
        .isSubsetOf("3.9");
  }

  @Test
  void siteAnswersComeFromNextDoorInOneUndo() throws Exception {
    Table table = openUnanswered();
    Screen.answerNextDialog("Take the ticked");
    NextDoorDialog.open(table.getShell(), session, PATIO);
    Screen.await(() -> !session.house().getAnswers().isEmpty());
    assertThat(Stream.of(table.getItems()).map(row -> row.getText(1))).contains("Passes (taken)");
    session.stack().undo();
    assertThat(session.house().getAnswers()).isEmpty();
  }

  @Test
  void aSizingOfAHouseThatHasSinceChangedIsDropped() throws Exception {
    House shaken = Houses.example("confined-design");
    shaken.getSite().setAa(0.4);
    open(shaken);
    int shells = editor.getSite().getShell().getShells().length;
    Sizes.wholeHouse(session);
    assertThat(editor.isDirty()).isFalse();
    session.apply(
        new Field(CasaPackage.Literals.HOUSE__NAME, List.of(session.house()))
            .set(Optional.of("Another")));
    String edited = HouseFile.toXml(session.house());
    assertThat(editor.getSite().getShell().getShells()).hasSize(shells);
    Screen.idle(500);
    assertThat(HouseFile.toXml(session.house())).isEqualTo(edited);
  }
}
