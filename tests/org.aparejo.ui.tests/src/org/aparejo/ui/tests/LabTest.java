package org.aparejo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import org.aparejo.testing.TestFiles;
import org.aparejo.ui.ide.lab.TestsEditor;
import org.aparejo.ui.ide.lab.WallEditor;
import org.aparejo.ui.ide.window.Perspective;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;

class LabTest extends OpenHouse {
  private void openLab(String name) throws IOException {
    open(Files.copy(TestFiles.ROOT.resolve("examples/lab/" + name), folder.resolve(name)));
  }

  @Test
  void aWallIsPushedInTheBackground() throws Exception {
    openLab("torres-walls.casa");
    session.select(List.of(wall("MNR")));
    WallEditor.open(editor);
    Screen.await(() -> words().contains("Lateral stiffness"));
    assertThat(words()).contains("asce41-urm").doesNotContain("of the push");
    assertThat(Screen.page().getPerspective().getId()).isEqualTo(Perspective.LABORATORY);
    Screen.press("Push");
    Screen.await(() -> words().contains("Greatest shear of the push"));

    Screen.page().closeEditor(editor, false);
    Screen.await(() -> Screen.page().getEditorReferences().length == 0);
    Screen.await(() -> Screen.page().getPerspective().getId().equals(Perspective.ASSESS));
  }

  private static String words() {
    return Screen.visible(StyledText.class).stream()
        .map(StyledText::getText)
        .collect(Collectors.joining());
  }

  @Test
  void aSeriesIsAppliedInOneUndo() throws Exception {
    openLab("cenapred-walls.casa");
    TestsEditor.open(
        editor, List.of(TestFiles.ROOT.resolve("examples/lab/cenapred-diagonal-mc4.csv")));
    Screen.await(() -> Screen.page().getPerspective().getId().equals(Perspective.LABORATORY));
    Combo kind =
        Screen.visible(Combo.class).stream()
            .filter(each -> each.indexOf("Diagonal compression") >= 0)
            .findFirst()
            .orElseThrow();
    kind.select(kind.indexOf("Diagonal compression"));
    kind.notifyListeners(SWT.Selection, new org.eclipse.swt.widgets.Event());
    Button apply = Screen.button(editor.getSite().getShell(), "Apply to");
    Screen.await(apply::isEnabled);
    Screen.press(apply.getText());
    assertThat(session.house().getMasonries().get(0).getShearStrength())
        .isCloseTo(9.34 * 0.0980665, within(0.002));
    Screen.key("ctrl+z");
    Screen.await(() -> !editor.isDirty());
  }
}
