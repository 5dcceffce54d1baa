package org.aparejo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.MethodInfo;
import org.aparejo.core.finding.Reading;
import org.aparejo.editing.Parts;
import org.aparejo.model.casa.Removal;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.file.HouseFile;
import org.aparejo.testing.Houses;
import org.aparejo.ui.Words;
import org.aparejo.ui.paint.Lens;
import org.aparejo.ui.paint.SchemePlan;
import org.aparejo.ui.retrofit.OptimiseWizard;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

/** A typical house under AIS 410-23, from its findings to a scheme with nothing failing. */
class ProposalTest extends OpenHouse {
  private static final String WIZARD = "Find the cheapest scheme";
  private static final String READINGS = "Readings of the code";

  @Test
  void theWizardGivesASchemeWithNothingFailingAndTakesItsReadings() throws Exception {
    open(TypicalHouse.of(0.095));
    String before = HouseFile.toXml(session.house());

    search(
        List.of(
            shell -> {
              assertThat(schemes(shell).getItem(0).getText(1)).contains("nothing fails");
              assertThat(Screen.words(shell))
                  .contains("Readings of the code that await your acceptance", "7.3.4");
              Screen.push(shell, "I accept");
            }));
    settle();

    Evaluation after = session.outcome().evaluation().orElseThrow();
    assertThat(after.methods()).extracting(MethodInfo::id).containsExactly("ais410-2023");
    assertThat(after.plan().storeys()).hasSize(2);
    assertThat(org.aparejo.optimiser.Proposal.failures(after)).isEmpty();
    assertThat(after.awaitedReadings()).isEmpty();
    assertThat(session.house().getAcceptedReadings()).isNotEmpty();
    assertThat(Parts.all(session.scheme().orElseThrow(), Wall.class))
        .isNotEmpty()
        .allMatch(wall -> wall.getMasonry().getUnitStrength() == 3);
    assertThat(EcoreUtil.equals(Houses.parse(HouseFile.toXml(session.house())), session.house()))
        .isTrue();
    session.stack().undo();
    assertThat(HouseFile.toXml(session.house())).isEqualTo(before);
  }

  @Test
  void aChangeIsVetoedOnThePlanAndAllowedAgainInTheList() throws Exception {
    open(TypicalHouse.of(0.115));

    search(
        List.of(
            shell -> {
              assertThat(changes(shell))
                  .anyMatch(row -> row.contains("The facade of P2 is rebuilt"));
              Screen.click(Screen.button(shell, "P2"), 8, 8);
              Canvas canvas =
                  Screen.all(shell, Canvas.class).stream()
                      .filter(each -> each.getData() instanceof SchemePlan)
                      .findFirst()
                      .orElseThrow();
              Lens lens = ((SchemePlan) canvas.getData()).lens();
              Screen.click(canvas, lens.x(new Point(5.5, 0)), lens.y(new Point(5.5, 0)));
            },
            shell -> {
              assertThat(changes(shell))
                  .filteredOn(row -> row.contains("The facade of P2 is rebuilt"))
                  .singleElement()
                  .asString()
                  .contains("VETOED");
              Table list = Screen.all(shell, Table.class).get(1);
              Event tick = new Event();
              tick.item = list.getItem(list.getItemCount() - 1);
              tick.detail = SWT.CHECK;
              list.notifyListeners(SWT.Selection, tick);
            },
            shell -> {
              assertThat(changes(shell))
                  .noneMatch(row -> row.contains("VETOED"))
                  .anyMatch(row -> row.contains("The facade of P2 is rebuilt"));
              Screen.push(shell, "Cancel");
            }));
    assertThat(editor.isDirty()).isFalse();
  }

  @Test
  void aSchemeThatDoesNotPassIsMarked() throws Exception {
    open(TypicalHouse.of(0.115));

    Screen.converse(
        () -> OptimiseWizard.open(editor.getSite().getShell(), session),
        WIZARD,
        List.of(
            shell -> {
              assertThat(Screen.words(shell)).contains("Wall anchors");
              Stream.of("tie-beam", "confine")
                  .forEach(
                      kind ->
                          Screen.button(shell, Words.of(session.engine().workKinds().name(kind)))
                              .setSelection(false));
              Screen.button(shell, Words.of(session.engine().workKinds().name("storey")))
                  .setSelection(false);
              Screen.push(shell, "Search");
            },
            shell -> {
              assertThat(schemes(shell).getItem(0).getText(1)).contains("DOES NOT PASS");
              assertThat(Screen.words(shell))
                  .contains("What still fails", "What stands in the way");
              Screen.push(shell, "Cancel");
            }));
  }

  @Test
  void aFixShowsWhatItDoesBeforeItIsApplied() throws Exception {
    open(TypicalHouse.of(0.115));
    String fix = "Rebuild F-2 over the wall below";
    chooseFinding("3.5");

    Screen.converse(
        () -> Screen.press(fix + "…"),
        fix,
        List.of(
            shell -> {
              assertThat(Screen.words(shell))
                  .containsSubsequence(
                      "Now",
                      "With the fix",
                      "Failures",
                      "COP",
                      "What it mends",
                      "3.5",
                      "What the owner gives up",
                      "further in");
              Screen.push(shell, "Cancel");
            }));
    assertThat(editor.isDirty()).isFalse();

    Screen.converse(
        () -> Screen.press(fix + "…"), fix, List.of(shell -> Screen.push(shell, "Apply")));
    settle();
    assertThat(session.scheme().orElseThrow().getRemovals())
        .extracting(Removal::getElement)
        .containsExactly(wall("F-2"));
    assertThat(session.stack().getCommands()).hasSize(1);
  }

  @Test
  void aReadingIsAcceptedInTheVerdictAndWithdrawn() throws Exception {
    open(TypicalHouse.of(0.095));
    chooseFinding("2.4");
    Screen.converse(
        () -> Screen.press("Add mesh and plaster…"),
        "Add mesh and plaster",
        List.of(shell -> Screen.push(shell, "Apply")));
    settle();
    Reading reading = session.outcome().evaluation().orElseThrow().awaitedReadings().get(0);
    session.choose(
        session.outcome().findings().stream()
            .filter(finding -> finding.readings().contains(reading))
            .findFirst()
            .orElseThrow());
    Screen.press("Calculation");
    Screen.await(() -> Screen.words(editor.getSite().getShell()).contains("Readings of the code"));
    assertThat(Screen.words(editor.getSite().getShell()))
        .contains(Words.of(reading.reason()), "it awaits your acceptance");

    Screen.converse(
        () -> Screen.press("Readings to accept: 1…"),
        READINGS,
        List.of(
            shell -> {
              assertThat(Screen.words(shell))
                  .contains(
                      Words.of(reading.clause()),
                      Words.of(reading.choice()),
                      Words.of(reading.reason()));
              Screen.push(shell, "Accept");
            }));
    settle();
    assertThat(session.house().getAcceptedReadings()).containsExactly(reading.id());
    assertThat(session.outcome().evaluation().orElseThrow().awaitedReadings()).isEmpty();
    assertThat(Screen.words(editor.getSite().getShell())).contains("you have accepted it");

    Screen.converse(
        () -> Screen.press("Readings accepted: 1…"),
        READINGS,
        List.of(
            shell -> {
              Screen.button(shell, Words.of(reading.clause())).setSelection(false);
              Screen.push(shell, "Accept");
            }));
    assertThat(session.house().getAcceptedReadings()).isEmpty();
    session.stack().undo();
    assertThat(session.house().getAcceptedReadings()).containsExactly(reading.id());
  }

  /** Leaves the wizard's choices as they are, and goes on with its result. */
  private void search(List<Consumer<Shell>> steps) {
    Consumer<Shell> next = shell -> Screen.push(shell, "Search");
    Screen.converse(
        () -> OptimiseWizard.open(editor.getSite().getShell(), session),
        WIZARD,
        Stream.concat(Stream.of(next), steps.stream()).toList());
  }

  private static Table schemes(Shell shell) {
    return Screen.all(shell, Table.class).get(0);
  }

  private static List<String> changes(Shell shell) {
    return Stream.of(Screen.all(shell, Table.class).get(1).getItems())
        .map(row -> row.getText())
        .toList();
  }
}
