package org.aparejo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.aparejo.testing.TestFiles;
import org.aparejo.ui.ide.window.PortfolioWindow;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

class PortfolioTest extends OpenHouse {
  @Test
  void aSurveyIsListedFromItsWeakestHouse() {
    PortfolioWindow.open(Screen.page(), TestFiles.ROOT.resolve("examples/surveys/survey.csv"));
    org.eclipse.swt.widgets.Shell window =
        Stream.of(Screen.page().getWorkbenchWindow().getShell().getShells())
            .filter(shell -> shell.getData() instanceof PortfolioWindow)
            .findFirst()
            .orElseThrow();
    Screen.idle(200);
    Table table = Screen.all(window, Table.class).get(0);
    assertThat(table.getItemCount()).isEqualTo(2);
    assertThat(table.getItem(0).getText(0)).isEqualTo("C-001");
    window.close();
  }
}
