package org.aparejo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.text.Language;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.works.PriceItem;
import org.aparejo.cost.Bill;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.editing.Frames;
import org.aparejo.editing.Sheet;
import org.aparejo.editing.Structure;
import org.aparejo.editing.fields.Field;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Jacket;
import org.aparejo.model.casa.OffLimits;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Side;
import org.aparejo.model.geometry.Extents;
import org.aparejo.ui.retrofit.OptimiseWizard;
import org.junit.jupiter.api.Test;

class RetrofitTest extends OpenHouse {
  private void startScheme() {
    session.applyAndSelect(
        Structure.add(session.house(), session.house(), CasaPackage.Literals.HOUSE__SCHEMES));
    Screen.idle(200);
  }

  @Test
  void thePaletteJacketsOneFaceOfAPierAndTheCostFollows() throws Exception {
    openExample("bogota-informal");
    startScheme();
    pickTool("work.plaster");
    click(3.2, 4.5);
    pickTool("work.infill");
    click(4.2, 0);
    settle();
    Scheme scheme = session.scheme().orElseThrow();
    assertThat(scheme.getJackets())
        .extracting(Jacket::getWall, Jacket::getSide, Extents::span)
        .containsExactly(tuple(wall("B-1"), Side.RIGHT, new Span(2.1, 6.4)));
    Bill bill = session.outcome().bill().orElseThrow();
    // Roughening, one coat and paint.
    assertThat(bill.under("plaster").knownCost())
        .isCloseTo(4.3 * 2.3 * (11_002 + 29_488 + 8_115), within(1.0));
    // The window, and teeth of 0.16 m in every second course of both jambs.
    assertThat(bill.amount(PriceItem.CLAY_BLOCK_WALL)).isCloseTo((1.2 + 0.16) * 1.1, within(1e-6));
    assertThat(
            viewer.drawing().sketches().stream()
                .flatMap(sketch -> sketch.shapes().stream())
                .map(Shape::pen))
        .contains(Pen.NEW_PLASTER, Pen.NEW_WORK);

    editor.showComparison();
    Screen.await(() -> Screen.labels().contains(bill.cost().in(Language.ENGLISH)));
    assertThat(Screen.labels()).contains("As found", "R1 Solo malla", "Wall area P1 X");

    session.apply(
        new Field(CasaPackage.Literals.HOUSE__PRICES, List.of(session.house()))
            .set(Optional.of("gone.csv")));
    Screen.await(() -> Screen.labels().contains("gone.csv: there is no such file"));
    assertThat(Screen.labels()).contains("no price").doesNotContain("COP");
  }

  @Test
  void eachSortOfTargetHasItsGestureAndEachUseIsOneUndo() throws Exception {
    House house = TypicalHouse.of(0.115);
    Frames.gable(
            new Sheet(house, house.getStoreys().get(0), Optional.empty()),
            new Segment(new Point(0, -0.6), new Point(6.5, -0.6)),
            0.115)
        .change()
        .get();
    open(house);
    startScheme();

    use("footing", () -> click(0, 4));
    use("coping", () -> click(2, -0.6));
    use("demolish", () -> click(1, 5.9));
    use("move", () -> drag(4.5, 2.9, 5.4, 2.9));
    use("lintel", () -> click(3, 3.6));
    use("patch", () -> drag(5, 2, 7, 3.5));
    use("joint", () -> drag(0, 7.5, 6.5, 7.5));
    use("wall-anchor", () -> click(6.5, 4));
    use("storey", () -> click(1.5, 1.5));

    assertThat(session.stack().getCommands()).hasSize(1 + 9);
    assertThat(session.scheme().orElseThrow().eContents())
        .extracting(each -> each.eClass().getName())
        .contains(
            "NewFooting",
            "ParapetChange",
            "Removal",
            "OpeningChange",
            "NewLintel",
            "SlabPatch",
            "Joint",
            "PluginWork");
    assertThat(viewer.drawing().sketches())
        .filteredOn(sketch -> sketch.element().equals("C-1"))
        .hasSize(2);
    assertThat(meanings()).anyMatch(meaning -> meaning.endsWith("Wall anchors"));

    use("ownWall", () -> click(0, 4));
    assertThat(session.stack().getCommands()).hasSize(1 + 9);
    assertThat(Screen.visible(org.eclipse.swt.custom.CLabel.class))
        .anyMatch(
            label -> String.valueOf(label.getText()).startsWith("Mark the wall as shared first"));
  }

  private void use(String tool, Runnable gesture) {
    pickTool("work." + tool);
    gesture.run();
    settle();
  }

  @Test
  void theWizardAddsItsSchemesInOneUndo() throws Exception {
    openExample("corner-lot");
    Screen.inNextDialog(List.of("Rule out all outer faces", "Search", "Apply"));
    OptimiseWizard.open(editor.getSite().getShell(), session);
    settle();
    // Its ground is too steep for the manual, which no work mends.
    assertThat(session.house().getSchemes())
        .isNotEmpty()
        .allMatch(scheme -> scheme.getName().startsWith("PARTIAL"));
    assertThat(wall("A-1").getOffLimits()).isEqualTo(OffLimits.LEFT);
    assertThat(session.outcome().findings())
        .filteredOn(finding -> finding.rule().id().equals("wall-area"))
        .hasSize(2)
        .allMatch(finding -> finding.verdict() == Verdict.PASS);
    session.stack().undo();
    assertThat(session.house().getSchemes()).isEmpty();
    assertThat(editor.isDirty()).isFalse();
  }
}
