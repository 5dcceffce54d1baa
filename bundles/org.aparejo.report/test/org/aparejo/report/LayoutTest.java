package org.aparejo.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.report.Document;
import org.aparejo.core.report.Printing;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.Sketch;
import org.aparejo.drawing.paper.Chapter;
import org.aparejo.drawing.paper.Graphic;
import org.aparejo.drawing.paper.Panel;
import org.aparejo.drawing.paper.Sheet;
import org.aparejo.drawing.paper.Viewport;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Revision;
import org.aparejo.report.pages.Sheets;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;

/** Panels that are hard to lay out. Every sheet here is also read for overlaps. */
class LayoutTest {
  private static List<Sheet> sheets(House house, Panel... panels) throws Exception {
    return sheets(house, new Chapter(Chapter.RETROFIT, Text.verbatim("Chapter"), List.of(panels)));
  }

  private static List<Sheet> sheets(House house, Chapter chapter) throws Exception {
    List<Sheet> sheets =
        Sheets.of(
            List.of(chapter),
            new Printing(
                Published.dossier(house, Path.of(""), ""),
                Printing.DRAWINGS,
                Printing.Paper.A4,
                Optional.empty()),
            Language.ENGLISH);
    sheets.forEach(Proofs::read);
    return sheets;
  }

  private static List<Sheet> sheets(Panel... panels) throws Exception {
    return sheets(Houses.of(Houses.rooms(1, false)), panels);
  }

  private static Panel.View view(Drawing drawing) {
    return new Panel.View(Text.verbatim("View"), drawing, List.of(), Panel.View.PLAN);
  }

  private static Shape area(Pen pen, double widthM, double heightM) {
    return new Shape.Area(pen, new Box(0, 0, widthM, heightM).outline().corners());
  }

  private static List<String> words(List<Sheet> sheets) {
    return sheets.stream()
        .flatMap(sheet -> Proofs.words(sheet).stream())
        .map(Graphic.Word::text)
        .toList();
  }

  private static List<String> numbered(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> prefix + i).toList();
  }

  @Test
  void numberedDrawingsStandInRowsOrColumns() throws Exception {
    List<Panel> views =
        IntStream.range(0, 24)
            .<Panel>mapToObj(
                i -> view(Drawing.of(List.of(area(Pen.WALL, 3 + i * 7 % 5, 1 + i * 5 % 7)))))
            .toList();
    for (Sheet sheet :
        sheets(
            Houses.of(Houses.rooms(1, false)),
            new Chapter(Chapter.RETROFIT, Text.verbatim("Details"), views, true))) {
      List<Box> boxes = sheet.panels();
      // Their order must be that of reading down the columns, or else along the rows.
      Comparator<Box> across = Comparator.comparingDouble(Box::minX);
      Comparator<Box> down = Comparator.comparingDouble(box -> -box.maxY());
      assertThat(boxes)
          .isIn(
              boxes.stream().sorted(across.thenComparing(down)).toList(),
              boxes.stream().sorted(down.thenComparing(across)).toList());
    }
  }

  /** An A2 sheet has 390 mm for a view: 30 m is 400 mm at 1:75, and 60 m is 400 mm at 1:150. */
  @Test
  void aViewTakesTheFirstScaleThatFitsOrElseASmallerUsualOne() throws Exception {
    List<Sheet> sheets =
        sheets(
            new Panel.View(
                Text.verbatim("Floor"),
                Drawing.of(List.of(area(Pen.SLAB, 4, 6))),
                List.of(),
                Panel.View.PLAN,
                Optional.of("R1")),
            view(Drawing.of(List.of(area(Pen.SLAB, 20, 30)))),
            view(Drawing.of(List.of(area(Pen.SLAB, 60, 60)))));
    List<Viewport> views = sheets.stream().flatMap(sheet -> sheet.views().stream()).toList();

    assertThat(views).map(Viewport::scale).containsExactly(50, 100, 200);
    assertThat(((Graphic.Path) views.get(0).graphics().get(0)).box().width())
        .isCloseTo(80, within(1e-9));
    assertThat(sheets.get(0).widthMm()).isEqualTo(594);
    assertThat(sheets.get(0).heightMm()).isEqualTo(420);
  }

  @Test
  void aDrawingAloneOnItsSheetGrowsByOneUsualScale() throws Exception {
    assertThat(sheets(view(Drawing.of(List.of(area(Pen.SLAB, 4, 6))))).get(0).views())
        .map(Viewport::scale)
        .containsExactly(25);
  }

  @Test
  void marksSignsAndLabelsOnOnePointAreAllKeptApart() throws Exception {
    Point point = new Point(2, 2);
    List<Shape> shapes = new ArrayList<>(List.of(area(Pen.WALL, 4, 4)));
    numbered("C", 80)
        .forEach(mark -> shapes.add(new Shape.Tag(Pen.TAG, point, Text.verbatim(mark), true)));
    numbered("Room", 6)
        .forEach(name -> shapes.add(new Shape.Label(Pen.NOTE, point, Text.verbatim(name), 30)));
    for (Shape.Sign sign : Shape.Sign.values()) {
      shapes.add(new Shape.Symbol(Pen.NOTE, sign, point, Text.verbatim("s" + sign.ordinal()), 20));
    }

    assertThat(words(sheets(view(Drawing.of(shapes)))))
        .containsAll(numbered("C", 80))
        .containsAll(numbered("Room", 6))
        .containsAll(numbered("s", Shape.Sign.values().length));
  }

  @Test
  void figuresTooLongForTheirLinksMoveAside() throws Exception {
    List<Shape> chain = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      Segment link =
          new Segment(new Point(0.05 * i, 0).turned(17), new Point(0.05 * (i + 1), 0).turned(17));
      chain.add(new Shape.Dimension(link.from(), link.to(), link.shifted(0.5), false));
    }

    assertThat(words(sheets(view(Drawing.of(chain))))).filteredOn("0.05"::equals).hasSize(12);
  }

  @Test
  void aLongTableRunsOnInOrderUnderItsHeads() throws Exception {
    List<Sheet> sheets =
        sheets(
            new Panel.Table(
                Text.verbatim("Bars"),
                List.of(Document.TableColumn.words(Text.verbatim("Head"))),
                numbered("row", 900).stream()
                    .map(row -> List.of(Panel.Cell.of(Text.verbatim(row))))
                    .toList()));

    assertThat(words(sheets))
        .filteredOn(word -> word.startsWith("row"))
        .isEqualTo(numbered("row", 900));
    assertThat(sheets)
        .hasSizeGreaterThan(1)
        .allSatisfy(sheet -> assertThat(words(List.of(sheet))).contains("Head", "Bars (cont.)"));
  }

  @Test
  void theLegendHasOnlyWhatTheSheetUsesAndLosesNoRow() throws Exception {
    assertThat(words(sheets(view(Drawing.of(List.of(area(Pen.NEW_MESH, 4, 6)))))))
        .contains("New mesh and plaster")
        .doesNotContain("New concrete");
    Drawing many =
        new Drawing(
            numbered("Meaning", 70).stream()
                .map(
                    words ->
                        new Sketch("", List.of(area(Pen.EDGE, 4, 6))).meaning(Text.verbatim(words)))
                .toList());
    assertThat(words(sheets(view(many)))).containsAll(numbered("Meaning", 70));
  }

  @Test
  void endlessWordsStayInsideTheirBoxes() throws Exception {
    String endless = "W".repeat(3000) + " and more".repeat(300);
    House house = Houses.of(Houses.rooms(1, false));
    house.setName(endless);
    house.setTitleBlock(CasaFactory.eINSTANCE.createTitleBlock());
    house.getTitleBlock().setOwner(endless);
    house.getTitleBlock().setChip(endless);
    house.getTitleBlock().setArchitect(endless);
    for (String mark : numbered("r", 30)) {
      Revision revision = CasaFactory.eINSTANCE.createRevision();
      revision.setMark(mark);
      revision.setDescription(endless);
      house.getTitleBlock().getRevisions().add(revision);
    }
    Text text = Text.verbatim(endless);
    List<Sheet> sheets =
        sheets(
            house,
            new Panel.View(
                text,
                Drawing.of(List.of(new Shape.Label(Pen.NOTE, new Point(0, 0), text))),
                List.of(text, text),
                Panel.View.PLAN),
            new Panel.Note(text, List.of(text)));

    assertThat(words(sheets)).contains("r29").doesNotContain("r0");
  }
}
