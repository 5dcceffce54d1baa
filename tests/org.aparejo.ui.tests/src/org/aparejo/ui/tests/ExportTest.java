package org.aparejo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.aparejo.ui.ide.window.ExportWizard;
import org.junit.jupiter.api.Test;

class ExportTest extends OpenHouse {
  @Test
  void oneStepWritesTheWholeSet() throws Exception {
    openExample("bogota-informal");
    session.chooseScheme(Optional.of(session.house().getSchemes().get(0)));
    settle();
    Screen.answerNextDialog("Finish");
    ExportWizard.open(editor);
    for (String name : List.of("report", "drawings", "budget", "owner")) {
      assertThat(folder.resolve("bogota-informal-R1-" + name + ".pdf"))
          .content(StandardCharsets.ISO_8859_1)
          .startsWith("%PDF-");
    }
    assertThat(folder.resolve("bogota-informal-R1-drawings.dxf"))
        .content(StandardCharsets.ISO_8859_1)
        .contains("ENTITIES");
    assertThat(folder.resolve("bogota-informal-R1-workbook.xlsx")).isNotEmptyFile();
    assertThat(editor.isDirty()).isFalse();
  }
}
