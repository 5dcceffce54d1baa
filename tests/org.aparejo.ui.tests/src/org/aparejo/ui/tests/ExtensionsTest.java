package org.aparejo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.aparejo.editing.fields.Field;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.testing.TestFiles;
import org.aparejo.ui.ide.editor.HouseEditor;
import org.aparejo.ui.ide.help.GuideEditor;
import org.aparejo.ui.ide.help.LessonsView;
import org.eclipse.swt.custom.StyledText;
import org.junit.jupiter.api.Test;

/** The examples are installed in this workbench. */
class ExtensionsTest extends OpenHouse {
  private static final String RATIO = "com.example.firm.mostRatio";

  @Test
  void aFirmsParameterIsEditedInPropertiesAndKeptInTheHouse() throws Exception {
    Path file = openExample("sound-brick");
    session.apply(
        new Field(CasaPackage.Literals.HOUSE__METHODS, List.of(session.house()))
            .set(Optional.of(List.of("firm-2026"))));
    settle();
    Screen.raise("org.aparejo.ui.properties");
    fill(RATIO, "12,5");
    settle();
    assertThat(session.outcome().findings())
        .filteredOn(finding -> finding.rule().id().equals("free-length"))
        .isNotEmpty()
        .allMatch(finding -> finding.comparison().orElseThrow().required() == 12.5);
    fill(RATIO, "99");
    assertThat(editor.saveAs(file)).isTrue();
    assertThat(file)
        .content()
        .contains("plugin=\"com.example.firm\" key=\"mostRatio\" value=\"12.5\"");
    session.stack().undo();
    assertThat(session.house().getPluginData()).isEmpty();
  }

  @Test
  void aLessonChecksEachStepAsTheHouseChangesAndShowsItsOwnView() throws Exception {
    LessonsView lessons = (LessonsView) Screen.page().showView(LessonsView.ID);
    assertThat(lessons.library().lessons()).hasSize(6);
    lessons.start(lessons.library().find("weight").orElseThrow());
    take((HouseEditor) Screen.page().getActiveEditor());
    assertThat(Screen.page().findView("com.example.teaching.factors")).isNotNull();
    assertThat(Screen.labels()).contains("Not yet");
    session.apply(
        new Field(
                CasaPackage.Literals.WALL__PLASTER_FACES,
                List.copyOf(session.house().getStoreys().get(0).getWalls()))
            .set(Optional.of(2)));
    Screen.await(() -> Screen.labels().contains("Done"));
    Screen.press("Next");
    Screen.await(() -> Screen.labels().contains("Answer"));
    assertThat(Screen.labels()).contains("Not yet");
  }

  @Test
  void theGuideShowsItsTextAndPicturesWithNoBrowser() {
    GuideEditor.open(Screen.page(), TestFiles.ROOT.resolve("docs/workbench.md"));
    Screen.idle(200);
    assertThat(Screen.visible(StyledText.class))
        .extracting(StyledText::getText)
        .anyMatch(
            text ->
                text.startsWith("The workbench")
                    && text.contains("\ufffc")
                    && !text.contains("**"));
  }
}
