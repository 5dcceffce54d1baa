package org.aparejo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.aparejo.testing.TestFiles;
import org.aparejo.ui.ide.portfolio.PortfolioEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

class PortfolioTest extends OpenHouse {
  @Test
  void aSurveyIsListedFromItsWeakestHouseAndCanBeFiltered() {
    PortfolioEditor.open(Screen.page(), TestFiles.ROOT.resolve("examples/surveys/survey.csv"));
    Screen.idle(200);
    Table table =
        Screen.all(Screen.page().getWorkbenchWindow().getShell(), Table.class).stream()
            .filter(each -> each.isVisible() && (each.getStyle() & SWT.VIRTUAL) != 0)
            .findFirst()
            .orElseThrow();
    assertThat(table.getItemCount()).isEqualTo(2);
    assertThat(table.getItem(0).getText(0)).isEqualTo("C-001");
    Screen.all(table.getParent(), org.eclipse.swt.widgets.Text.class).get(0).setText("002");
    Screen.idle(600);
    assertThat(table.getItemCount()).isEqualTo(1);
    assertThat(table.getItem(0).getText(0)).isEqualTo("C-002");
    Screen.page().resetPerspective();
  }
}
