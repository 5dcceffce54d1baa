package org.aparejo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.testing.TestFiles;
import org.aparejo.ui.ide.lab.TestsWindow;
import org.aparejo.ui.ide.lab.WallWindow;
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
    WallWindow.open(editor.getSite().getShell(), session);
    org.eclipse.swt.widgets.Shell window =
        Stream.of(editor.getSite().getShell().getShells())
            .filter(shell -> shell.getData() instanceof WallWindow)
            .findFirst()
            .orElseThrow();
    StyledText words = Screen.all(window, StyledText.class).get(0);
    assertThat(words.getText())
        .contains("Lateral stiffness", "asce41-urm")
        .doesNotContain("of the push");
    Screen.all(window, Button.class)
        .get(0)
        .notifyListeners(SWT.Selection, new org.eclipse.swt.widgets.Event());
    Screen.await(() -> words.getText().contains("Greatest shear of the push"));
    window.close();
  }

  @Test
  void aSeriesIsAppliedInOneUndo() throws Exception {
    openLab("cenapred-walls.casa");
    TestsWindow window =
        new TestsWindow(
            editor.getSite().getShell(),
            session,
            List.of(TestFiles.ROOT.resolve("examples/lab/cenapred-diagonal-mc4.csv")));
    window.setBlockOnOpen(false);
    window.open();
    Combo kind = Screen.all(window.getShell(), Combo.class).get(0);
    kind.select(kind.indexOf("Diagonal compression"));
    kind.notifyListeners(SWT.Selection, new org.eclipse.swt.widgets.Event());
    Screen.all(window.getShell(), Button.class)
        .get(1)
        .notifyListeners(SWT.Selection, new org.eclipse.swt.widgets.Event());
    window.close();
    assertThat(session.house().getMasonries().get(0).getShearStrength())
        .isCloseTo(9.34 * 0.0980665, within(0.002));
    session.stack().undo();
    assertThat(editor.isDirty()).isFalse();
  }
}
