package org.aparejo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.model.casa.Underlay;
import org.aparejo.pictures.Picture;
import org.aparejo.pictures.Pictures;
import org.aparejo.testing.Drawings;
import org.aparejo.testing.Houses;
import org.aparejo.ui.ide.window.Imports;
import org.aparejo.ui.plan.importing.ImportWizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.junit.jupiter.api.Test;

class ImportTest extends OpenHouse {
  /** Two rooms of 6 m by 4 m, side by side, in centimetres. */
  private Path drawing() throws IOException {
    return Files.writeString(
        folder.resolve("plan.dxf"),
        Drawings.of(
            Drawings.box("W", -10, -10, 610, 410)
                + Drawings.box("W", 10, 10, 590, 390)
                + Drawings.box("W", 990, -10, 1610, 410)
                + Drawings.box("W", 1010, 10, 1590, 390)));
  }

  private static void dragInPreview(ImportWizard wizard, Point from, Point to) {
    for (Point at : List.of(from, to)) {
      Screen.xdotool(
          "mousemove",
          Integer.toString(wizard.onScreen(at).x),
          Integer.toString(wizard.onScreen(at).y));
      Screen.xdotool(at == from ? "mousedown" : "mouseup", "1");
    }
  }

  @Test
  void theWizardStacksTwoWindowsInOneUndo() throws Exception {
    open(Files.writeString(folder.resolve("a.casa"), Houses.xml(Houses.storey("P1"))));
    Screen.whenDialogShows(
        shell -> {
          ImportWizard wizard =
              (ImportWizard) ((WizardDialog) shell.getData()).getCurrentPage().getWizard();
          Screen.idle(800);
          dragInPreview(wizard, new Point(-0.3, -0.5), new Point(7, 4.5));
          Screen.inNextDialog(List.of("+ Storey"));
          dragInPreview(wizard, new Point(9, -0.5), new Point(16.3, 4.5));
          Screen.inNextDialog(List.of("Finish"));
        });
    Imports.open(Screen.page(), drawing());
    assertThat(session.draft().storeys())
        .hasSize(2)
        .allMatch(
            storey ->
                storey.members().walls().size() == 4
                    && storey.members().slabs().get(0).outline().box().equals(new Box(0, 0, 6, 4)));
    Screen.await(() -> !session.sheet().orElseThrow().underlay().items().isEmpty());
    session.stack().undo();
    assertThat(editor.isDirty()).isFalse();
  }

  @Test
  void aPhotographIsScaledByTwoClicksAndTheHouseOutlivesIt() throws Exception {
    Path photo =
        Files.write(
            folder.resolve("sketch.jpg"),
            Pictures.jpeg(new Picture(300, 200, new int[300 * 200], 300, 1)));
    Path file = open(Files.writeString(folder.resolve("a.casa"), Houses.xml(Houses.storey("P1"))));
    Imports.open(Screen.page(), photo);
    Screen.await(
        () -> session.backdrops().of(session.house().getStoreys().get(0)).picture().isPresent());
    Screen.whenDialogShows(
        shell -> {
          Screen.all(shell, org.eclipse.swt.widgets.Text.class).get(0).setText("600 cm");
          Screen.inNextDialog(List.of("OK"));
        });
    click(1.5, 5);
    click(13.5, 5);
    Underlay underlay = session.house().getStoreys().get(0).getUnderlay();
    // The clicks are 240 pixels of the photograph apart.
    Screen.await(() -> Math.abs(underlay.getScale() * 240 - 6) < 0.05);
    assertThat(editor.saveAs(file)).isTrue();
    assertThat(Files.readString(file)).contains("path=\"sketch.jpg\"");

    Screen.page().closeAllEditors(false);
    Files.delete(photo);
    open(file);
    Screen.await(() -> Screen.labels().contains("sketch.jpg: there is no such file"));
    assertThat(session.outcome().evaluation()).isPresent();
  }
}
