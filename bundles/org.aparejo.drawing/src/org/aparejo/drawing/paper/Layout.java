package org.aparejo.drawing.paper;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.report.Document;
import org.aparejo.core.report.Printing;

/** Turns chapters into finished sheets, which every format then paints alike. */
public final class Layout {
  private static final double MARGIN_MM = 10;

  /** Wider, for binding. */
  private static final double LEFT_MARGIN_MM = 18;

  private static final double PAD_MM = 5;
  private static final int INDEX_MM = 140;

  private final List<Chapter> chapters;
  private final TitleBlock titleBlock;
  private final Lettering lettering;
  private final Box paper;
  private final Box frame;
  private final Box area;
  private final Pieces pieces;

  private record Numbered(String number, String contents, Board board) {}

  private Layout(
      List<Chapter> chapters, TitleBlock titleBlock, Printing.Paper page, Lettering lettering) {
    this.chapters = chapters;
    this.titleBlock = titleBlock;
    this.lettering = lettering;
    paper = new Box(0, 0, 2 * page.heightMm(), 2 * page.widthMm());
    frame = new Box(LEFT_MARGIN_MM, MARGIN_MM, paper.maxX() - MARGIN_MM, paper.maxY() - MARGIN_MM);
    area =
        new Box(frame.minX(), frame.minY(), frame.maxX() - Strip.WIDTH_MM, frame.maxY())
            .grown(-PAD_MM);
    pieces =
        new Pieces(
            lettering,
            area,
            frame.height() - strip(new Strip.Own("", 1, 1, "", "")).heightMm() - 6);
  }

  /**
   * @param page a sheet is four of them, and lies on its long side
   */
  public static List<Sheet> of(
      List<Chapter> chapters,
      TitleBlock titleBlock,
      Printing.Paper page,
      Language language,
      Typeface typeface) {
    return new Layout(chapters, titleBlock, page, new Lettering(language, typeface)).sheets();
  }

  private List<Sheet> sheets() {
    Map<String, List<List<Board.Item>>> series = pieces.of(chapters);
    if (series.isEmpty()) {
      return List.of();
    }
    Pagination pagination = new Pagination(area, pieces::legendFits);
    Map<String, List<Board>> boards = new LinkedHashMap<>();
    series.forEach((name, own) -> boards.put(name, pagination.boards(own)));
    // The index takes room, which may change what it lists. Its room only grows, so this ends.
    String first = series.keySet().iterator().next();
    List<List<Board.Item>> opening = new ArrayList<>(series.get(first));
    List<Board.Item> lead = opening.get(0);
    Picture room = Picture.fixed(new Block(0, 0, List.of(), Optional.empty()));
    Block index = index(numbered(boards));
    while (index.heightMm() > room.block().heightMm()) {
      room = Picture.fixed(index);
      opening.set(0, Stream.concat(Stream.of(lead.get(0).with(room)), lead.stream()).toList());
      boards.put(first, pagination.boards(opening));
      index = index(numbered(boards));
    }
    List<Numbered> numbered = numbered(boards);
    List<Sheet> sheets = new ArrayList<>();
    for (Numbered each : numbered) {
      Board board = Tidying.of(each.board(), area, lettering);
      List<Block> blocks = new ArrayList<>(board.slots().stream().map(Layout::block).toList());
      if (sheets.isEmpty()) {
        blocks.set(0, index);
      }
      sheets.add(sheet(each, board, blocks, sheets.size() + 1, numbered.size()));
    }
    return sheets;
  }

  private List<Numbered> numbered(Map<String, List<Board>> boards) {
    List<Numbered> numbered = new ArrayList<>();
    Set<Integer> begun = new HashSet<>();
    boards.forEach(
        (series, own) -> {
          for (int i = 0; i < own.size(); i++) {
            numbered.add(
                new Numbered(series + "-" + (i + 1), contents(own.get(i), begun), own.get(i)));
          }
        });
    return numbered;
  }

  private Block index(List<Numbered> sheets) {
    Listing listing =
        new Listing(
            Cells.of(
                new Panel.Table(
                    Texts.of("index"),
                    List.of(
                        Document.TableColumn.words(Texts.of("block.sheet")),
                        Document.TableColumn.words(Texts.of("block.contents"))),
                    sheets.stream()
                        .map(
                            sheet ->
                                List.of(
                                    Panel.Cell.of(Text.verbatim(sheet.number())),
                                    Panel.Cell.of(Text.verbatim(sheet.contents()))))
                        .toList()),
                lettering),
            lettering,
            Font.PLAIN);
    int widthMm =
        listing.end(INDEX_MM, 0, area.height()) == listing.size() ? INDEX_MM : (int) area.width();
    return listing.block(widthMm, 0, listing.end(widthMm, 0, area.height()));
  }

  /** The titles of its chapters, which it adds to those begun. */
  private String contents(Board board, Set<Integer> begun) {
    List<Text> titles = new ArrayList<>();
    for (int chapter :
        board.slots().stream()
            .mapToInt(slot -> slot.item().chapter())
            .distinct()
            .sorted()
            .toArray()) {
      Text title = chapters.get(chapter).title();
      titles.add(begun.add(chapter) ? title : Texts.of("continued", title));
    }
    return lettering.read(Text.join("; ", titles));
  }

  private static Block block(Board.Slot slot) {
    return slot.item().piece() instanceof Listing listing
        ? listing.block((int) Math.round(slot.box().width()), slot.from(), slot.to())
        : ((Picture) slot.item().piece()).block();
  }

  private Sheet sheet(Numbered numbered, Board board, List<Block> blocks, int position, int count) {
    List<Graphic> graphics = new ArrayList<>();
    List<Viewport> views = new ArrayList<>();
    List<Box> panels = new ArrayList<>();
    List<Point> corners = board.corners();
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      Point corner = corners.get(i);
      block.graphics().forEach(part -> graphics.add(part.moved(corner)));
      block.view().ifPresent(view -> views.add(view.moved(corner)));
      panels.add(Box.around(corner, corner.plus(new Point(block.widthMm(), -block.heightMm()))));
    }
    double stripX = frame.maxX() - Strip.WIDTH_MM;
    Legend.graphics(
            Legend.merged(board.pictures().flatMap(picture -> picture.legend().stream())),
            lettering)
        .forEach(part -> graphics.add(part.moved(new Point(stripX + 3, frame.maxY() - 3))));
    String scales =
        views.stream()
            .map(Viewport::scale)
            .distinct()
            .sorted()
            .map(scale -> "1:" + scale)
            .collect(Collectors.joining(", "));
    Strip strip =
        strip(
            new Strip.Own(
                numbered.number(),
                position,
                count,
                numbered.contents(),
                scales.isEmpty() ? lettering.read(Texts.of("scale.none")) : scales));
    graphics.add(strip.stamp());
    graphics.add(
        Graphic.Path.line(
            Style.FRAME, new Point(stripX, frame.minY()), new Point(stripX, frame.maxY())));
    graphics.add(Graphic.Path.around(Style.FRAME, frame));
    return new Sheet(
        numbered.number(),
        numbered.contents(),
        paper.width(),
        paper.height(),
        graphics,
        views,
        area,
        panels,
        strip.logo());
  }

  private Strip strip(Strip.Own own) {
    return new Strip(
        titleBlock, own, lettering, new Point(frame.maxX() - Strip.WIDTH_MM, frame.minY()));
  }
}
