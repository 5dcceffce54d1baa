package org.aparejo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.text.Language;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.summary.DefectList;
import org.aparejo.editing.fields.Units;
import org.aparejo.ui.Settings;
import org.aparejo.ui.ide.editor.HousePage;
import org.aparejo.ui.plan.DefectMarks;
import org.aparejo.ui.session.Languages;
import org.aparejo.ui.views.FindingsView;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;

/** The list of defects, their marks on the plan, and the house in three dimensions. */
class FindingsTest extends OpenHouse {
  private List<String> lines() {
    return findings().lines().stream().map(line -> line.words().in(Languages.of(session))).toList();
  }

  private DefectList.Row upstairs(String kind) {
    return session.outcome().defects().rows().stream()
        .filter(row -> row.part().storey().equals("P2"))
        .filter(row -> row.part().defects().stream().anyMatch(defect -> defect.is(kind)))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aMarkLeadsToItsRowAndTheKeysToThatDefectsOwnFix() throws Exception {
    open(TypicalHouse.of(0.115));
    // By Table 7.9-1 the cantilever comes before the tie beams, and those before the wall area.
    assertThat(lines().stream().map(line -> line.substring(0, 4)))
        .containsSubsequence("3.5 ", "3.4 ", "3.7 ", "Wall", "Pass");
    assertThat(findings().lines()).filteredOn(line -> line.verdict() == Verdict.PASS).hasSize(1);

    DefectList.Row lintels = upstairs(Defect.NO_LINTEL);
    session.select(List.of(session.house().getStoreys().get(1)));
    org.eclipse.draw2d.geometry.Point sign =
        DefectMarks.of(viewer).centres().get(lintels.mark().orElseThrow().number());
    Screen.click(viewer.getControl(), sign.x, sign.y);
    Screen.await(() -> session.defect().equals(Optional.of(lintels)));
    assertThat(selected()).contains("VF1-2").allMatch(id -> id.endsWith("-2"));
    assertThat(findings().current().orElseThrow().rows()).containsExactly(lintels);

    Screen.page().showView(FindingsView.ID);
    Screen.await(findings().control()::isFocusControl);
    Screen.key("Up");
    Screen.await(() -> session.drawnStorey().orElseThrow().id().equals("P1"));
    Screen.key("Return");
    Screen.await(() -> Display.getCurrent().getFocusControl() instanceof Button);
    String fix = ((Button) Display.getCurrent().getFocusControl()).getText();
    Screen.converse(
        () -> Screen.press(fix),
        fix.replace("…", ""),
        List.of(shell -> Screen.push(shell, "Apply")));
    settle();
    assertThat(session.outcome().defects().rows())
        .filteredOn(row -> row.finding().rule().id().equals("item-3.7"))
        .extracting(row -> row.part().storey())
        .containsExactly("P2");
    // With no window manager, nothing else makes the window active again after a dialog.
    editor.getSite().getShell().forceActive();
    Screen.await(findings().control()::isFocusControl);
    assertThat(selected()).isEmpty();
  }

  @Test
  void theChosenUnitsHoldInTheRowsAndTheCalculation() throws Exception {
    open(TypicalHouse.of(0.095));
    assertThat(lines()).anyMatch(line -> line.contains("0.095 m, but it must be ≥ 0.11 m"));
    try {
      Settings.save(Units.KGF_CM, Language.ofSystem());
      session.refresh();
      assertThat(lines()).anyMatch(line -> line.contains("9.5 cm, but it must be ≥ 11 cm"));
      chooseFinding("3.3");
      Screen.press("Calculation");
      Screen.await(() -> Screen.words(editor.getSite().getShell()).contains("t = 9.5 cm"));
    } finally {
      Settings.save(Units.SI, Language.ofSystem());
    }
  }

  @Test
  void aClickInSpaceSelectsWhatIsSeenThere() throws Exception {
    open(TypicalHouse.of(0.115));
    Control canvas = editor.show(HousePage.SPACE).focusControl();
    Screen.all(canvas.getParent(), Button.class).stream()
        .filter(button -> button.getText().equals("Roof"))
        .forEach(
            roof -> {
              roof.setSelection(true);
              roof.notifyListeners(SWT.Selection, new Event());
            });
    Screen.click(canvas, 5, canvas.getSize().y - 5);
    // These steps tilt it from 35° to straight down, where the roof hides all else.
    Screen.xdotool("key", "--repeat", "10", "Down");
    Screen.click(canvas, canvas.getSize().x / 2, canvas.getSize().y / 2);
    Screen.await(() -> selected().equals(List.of("L2")));
  }
}
