package org.aparejo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.core.finding.Verdict;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.editing.Structure;
import org.aparejo.model.casa.LoadLayer;
import org.aparejo.model.casa.Slab;
import org.aparejo.testing.TestFiles;
import org.aparejo.ui.design.LoadDialog;
import org.aparejo.ui.design.WhereView;
import org.aparejo.ui.ide.editor.HousePage;
import org.aparejo.ui.ide.window.Perspective;
import org.aparejo.ui.session.Look;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;

class DesignTest extends OpenHouse {

  /** The example at Aa = 0.40, where its walls along X fail in shear. */
  private void openShaken() throws IOException {
    open(
        Files.writeString(
            folder.resolve("a.casa"),
            TestFiles.text(TestFiles.example("confined-design"))
                .replace("<site ", "<site aa='0.4' ")
                .replace("\"C-1\"", "\"=C-1\"")));
  }

  private Set<Pen> pens(Look look) {
    session.show(look);
    Screen.idle(60);
    return viewer.drawing().sketches().stream()
        .flatMap(sketch -> sketch.shapes().stream())
        .map(Shape::pen)
        .collect(Collectors.toSet());
  }

  @Test
  void thePlanShowsEveryResultAndSaysWhyWhereItCannot() throws Exception {
    openShaken();
    assertThat(pens(Look.of(Look.Kind.DEMAND))).contains(Pen.SHADE_1, Pen.SHADE_5);
    assertThat(pens(Look.of(Look.Kind.DRIFT))).contains(Pen.SHADE_1).doesNotContain(Pen.SHADE_5);
    assertThat(pens(Look.of(Look.Kind.CENTRES)))
        .contains(Pen.MASS_CENTRE, Pen.RIGIDITY_CENTRE, Pen.TRIBUTARY);
    assertThat(pens(new Look(Look.Kind.MODE, 5))).contains(Pen.DISPLACED);
    session.apply(
        Structure.delete(
            session.house(), Stream.of("A-1", "B-1", "=C-1").<EObject>map(this::wall).toList()));
    settle();
    Look.all(2)
        .forEach(
            look ->
                assertThat(pens(look)).doesNotContain(Pen.DISPLACED, Pen.MASS_CENTRE, Pen.SHADE_1));
    assertThat(Screen.labels()).contains("P1 has no wall that counts along Y");
  }

  @Test
  void thePierTableSortsCopiesAndLeadsToTheDiagram() throws Exception {
    openShaken();
    Perspective.show(Screen.page(), Perspective.DESIGN);
    Table table = (Table) editor.show(HousePage.ANALYSIS).focusControl();
    table.getColumn(2).notifyListeners(SWT.Selection, new Event());
    assertThat(Stream.of(table.getItems()).map(row -> row.getText(2)))
        .hasSize(26)
        .startsWith("9.00", "9.00", "9.00", "9.00", "5.20")
        .endsWith("1.00");
    Screen.press("Copy the table");
    Clipboard clipboard = new Clipboard(table.getDisplay());
    String copied = (String) clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    assertThat(copied.lines())
        .hasSize(27)
        .allMatch(line -> line.split("\t").length == 12)
        .anyMatch(line -> line.startsWith("P1\t'=C-1\t9.00\t0.150\t"));
    table.setSelection(0);
    table.notifyListeners(SWT.Selection, new Event());
    Screen.await(() -> Screen.labels().contains("P1 A-1: Flexure with axial load"));
  }

  @Test
  void aFailureIsSizedInOneClickAndTheWholeHouseInAnother() throws Exception {
    openShaken();
    chooseFinding("Shear in tie columns");
    Screen.press("Use this section");
    Screen.await(editor::isDirty);
    settle();
    assertThat(session.finding().orElseThrow().verdict()).isEqualTo(Verdict.PASS);
    chooseFinding("Shear [");
    Screen.press("Size the whole house");
    Screen.await(() -> session.outcome().verdict().equals(Optional.of(Verdict.PASS)));
    session.stack().undo();
    session.stack().undo();
    assertThat(editor.isDirty()).isFalse();
  }

  @Test
  void theWhereViewListsMunicipalitiesByDepartment() throws Exception {
    openExample("confined-design");
    Screen.page().showView(WhereView.ID);
    Screen.await(
        () ->
            Screen.visible(Tree.class).stream()
                .anyMatch(
                    tree ->
                        tree.getItemCount() == 1
                            && tree.getItem(0).getText().endsWith("(1112)")
                            && tree.getItem(0).getItem(1).getText().equals("Antioquia (125)")));
    assertThat(Screen.visible(StyledText.class))
        .anyMatch(text -> text.getText().contains("up to Aa = 0.40"));
  }

  @Test
  void theLoadBuilderAddsLayersToTheSlab() throws Exception {
    openExample("corner-lot");
    Display display = Display.getCurrent();
    display.timerExec(
        100,
        () -> {
          Shell dialog =
              Stream.of(display.getShells())
                  .filter(shell -> shell.getData() instanceof LoadDialog)
                  .findFirst()
                  .orElseThrow();
          Screen.all(dialog, Button.class).stream()
              .filter(button -> button.getText().equals("Add"))
              .forEach(button -> button.notifyListeners(SWT.Selection, new Event()));
          Screen.answerNextDialog("OK");
        });
    LoadDialog.open(editor.getSite().getShell(), session);
    Slab slab = session.house().getStoreys().get(0).getSlabs().get(0);
    assertThat(slab.getLayers()).extracting(LoadLayer::getLoad).containsExactly(2.4, 1.0, 0.3);
    assertThat(slab.getDeadLoad()).isEqualTo(3.7);
  }
}
