package org.aparejo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.aparejo.core.finding.Verdict;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Sketch;
import org.aparejo.editing.Structure;
import org.aparejo.editing.fields.Field;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.file.HouseFile;
import org.aparejo.testing.Houses;
import org.aparejo.testing.TestFiles;
import org.aparejo.ui.Words;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

class NothingIsLostTest extends OpenHouse {
  private void deleteWall(String id) {
    session.apply(Structure.delete(session.house(), List.of(wall(id))));
  }

  private static void change(Path file, String from, String to) throws IOException {
    Files.writeString(file, Files.readString(file).replace(from, to));
  }

  @Test
  void aFailedSaveSaysSoAndKeepsTheWorkAndTheEditor() throws Exception {
    Path lost = Files.createDirectory(folder.resolve("memory stick"));
    Path file = open(Files.copy(TestFiles.example("sound-brick"), lost.resolve("a.casa")));
    deleteWall("A");
    Files.delete(file);
    Files.delete(lost);
    Screen.answerNextDialog("Save");
    assertThat(Screen.page().closeEditor(editor, true)).isFalse();
    assertThat(Screen.labels()).contains("could not be saved");
    assertThat(editor.isDirty()).isTrue();
    assertThat(editor.saveAs(folder.resolve("b #2 ñ.casa"))).isTrue();
    assertThat(title()).startsWith("b #2 ñ.casa");
    assertThat(HouseFile.read(folder.resolve("b #2 ñ.casa")).house().getStoreys().get(0).getWalls())
        .hasSize(5);
  }

  @Test
  void aFileChangedOnDiskIsLoadedUnlessThereIsUnsavedWork() throws Exception {
    Path file = openExample("sound-brick");
    change(file, "slope=\"4\"", "slope=\"40\"");
    Screen.await(() -> session.outcome().verdict().equals(Optional.of(Verdict.FAIL)));
    assertThat(editor.isDirty()).isFalse();

    deleteWall("A");
    change(file, "slope=\"40\"", "slope=\"5.5\"");
    Screen.await(() -> Screen.labels().contains("you have unsaved work"));
    Screen.answerNextDialog("Cancel");
    editor.doSave(new NullProgressMonitor());
    assertThat(file).content().contains("slope=\"5.5\"");
    Screen.press("Load the file");
    assertThat(session.house().getSite().getSlope()).isEqualTo(5.5);
    session.stack().undo();
    assertThat(session.house().getStoreys().get(0).getWalls()).hasSize(5);
  }

  @Test
  void aDeletedFileLeavesTheHouseToBeSaved() throws Exception {
    Path file = openExample("sound-brick");
    Files.delete(file);
    Screen.await(editor::isDirty);
    editor.doSave(new NullProgressMonitor());
    assertThat(EcoreUtil.equals(HouseFile.read(file).house(), Houses.example("sound-brick")))
        .isTrue();
  }

  @Test
  void aContradictionShowsInPlaceSavesAndCanBeMended() throws Exception {
    Path file =
        open(
            Files.writeString(
                folder.resolve("a.casa"),
                TestFiles.text(TestFiles.example("sound-brick"))
                    .replace("offset=\"3.8\"", "offset=\"5.8\"")));
    assertThat(Words.of(findings().lines().get(1).words())).contains("outside its wall");
    assertThat(viewer.drawing().sketches())
        .filteredOn(
            sketch -> sketch.shapes().stream().anyMatch(shape -> shape.pen() == Pen.CONTRADICTION))
        .extracting(Sketch::element)
        .containsExactly("V12");
    assertThat(editor.saveAs(file)).isTrue();
    session.apply(
        new Field(CasaPackage.Literals.OPENING__OFFSET, List.of(wall("1").getOpenings().get(1)))
            .set(Optional.of(3.8)));
    settle();
    assertThat(session.outcome().verdict()).contains(Verdict.PASS);
  }

  @Test
  void whatCouldNotBeReadHoldsBackTheVerdictUntilItIsAccepted() throws Exception {
    open(
        Files.writeString(
            folder.resolve("a.casa"),
            TestFiles.text(TestFiles.example("sound-brick"))
                .replace(" name=\"Casa", " workmanship=\"NaN\" name=\"Casa")));
    assertThat(session.outcome().verdict()).contains(Verdict.ERROR);
    Screen.press("Accept");
    settle();
    assertThat(session.outcome().verdict()).contains(Verdict.PASS);
    assertThat(editor.isDirty()).isTrue();
  }

  @Test
  void aCutFileSaysWhereAndWhyAndCannotBeOverwritten() throws Exception {
    String cut = TestFiles.text(TestFiles.example("corner-lot")).substring(0, 200);
    open(Files.writeString(folder.resolve("cut.casa"), cut));
    assertThat(Screen.labels())
        .contains("cut.casa:" + cut.lines().count() + ": the file is cut short");
    assertThat(session.apply(Structure.addStorey(session.house()))).isEmpty();
    assertThat(editor.isDirty()).isFalse();
  }
}
