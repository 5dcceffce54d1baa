package org.aparejo.drawing.paper;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
  private static final double LEGEND_MM = Strip.WIDTH_MM - 6;

  private final List<Chapter> chapters;
  private final TitleBlock titleBlock;
  private final Lettering lettering;
  private final Box paper;
  private final Box frame;
  private final Box area;
  private final double legendRoomMm;
  private final Map<String, Double> legendRowsMm = new HashMap<>();

  private record Numbered(String number, Board board) {}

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
    legendRoomMm = frame.height() - strip(new Strip.Own("", 1, 1, "", "")).heightMm() - 6;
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
    Map<String, List<List<Board.Item>>> series = measured();
    if (series.isEmpty()) {
      return List.of();
    }
    Pagination pagination =
        new Pagination(
            area,
            pictures ->
                fits(Legend.merged(pictures.flatMap(picture -> picture.legend().stream()))));
    Map<String, List<Board>> boards = new LinkedHashMap<>();
    series.forEach((name, own) -> boards.put(name, pagination.boards(own)));
    // The index takes room, which may change what it lists. Its room only grows, so this ends.
    String first = series.keySet().iterator().next();
    List<List<Board.Item>> opening = new ArrayList<>(series.get(first));
    List<Board.Item> lead = opening.get(0);
    Picture room = new Picture(new Block(0, 0, List.of(), Optional.empty()), List.of());
    Block index = index(numbered(boards));
    while (index.heightMm() > room.block().heightMm()) {
      room = new Picture(index, List.of());
      opening.set(
          0,
          Stream.concat(Stream.of(new Board.Item(lead.get(0).chapter(), room)), lead.stream())
              .toList());
      boards.put(first, pagination.boards(opening));
      index = index(numbered(boards));
    }
    List<Numbered> numbered = numbered(boards);
    List<Sheet> sheets = new ArrayList<>();
    for (Numbered each : numbered) {
      Board board = Tidying.of(each.board(), area);
      List<Block> blocks = new ArrayList<>(board.slots().stream().map(Layout::block).toList());
      if (sheets.isEmpty()) {
        blocks.set(0, index);
      }
      sheets.add(sheet(each, board, blocks, sheets.size() + 1, numbered.size()));
    }
    return sheets;
  }

  /** The chapters of each series. All floor plans get one scale, so that they can be compared. */
  private Map<String, List<List<Board.Item>>> measured() {
    Map<Panel.View, Picture> pictures = new IdentityHashMap<>();
    List<Panel.View> views =
        chapters.stream()
            .flatMap(chapter -> chapter.panels().stream())
            .filter(Panel.View.class::isInstance)
            .map(Panel.View.class::cast)
            .toList();
    int floors = 0;
    for (Panel.View view : views) {
      Picture picture = Picture.of(view, view.storey().isPresent() ? floors : 0, lettering, area);
      floors = view.storey().isPresent() ? picture.scale() : floors;
      pictures.put(view, picture);
    }
    for (Panel.View view : views) {
      if (view.storey().isPresent() && pictures.get(view).scale() < floors) {
        pictures.put(view, Picture.of(view, floors, lettering, area));
      }
    }
    Map<String, List<List<Board.Item>>> series = new LinkedHashMap<>();
    for (int i = 0; i < chapters.size(); i++) {
      int chapter = i;
      List<Board.Item> items =
          chapters.get(i).panels().stream()
              .flatMap(panel -> pieces(panel, pictures))
              .map(piece -> new Board.Item(chapter, piece))
              .toList();
      if (!items.isEmpty()) {
        series.computeIfAbsent(chapters.get(i).series(), any -> new ArrayList<>()).add(items);
      }
    }
    return series;
  }

  private Stream<Piece> pieces(Panel panel, Map<Panel.View, Picture> pictures) {
    if (panel instanceof Panel.View view) {
      Picture picture = pictures.get(view);
      return fits(picture.legend())
          ? Stream.of(picture)
          : Stream.of(
              new Picture(picture.block(), List.of()),
              new Listing(
                  Cells.of(Legend.table(picture.legend()), lettering), lettering, Font.PLAIN));
    }
    Cells cells =
        panel instanceof Panel.Table table
            ? Cells.of(table, lettering)
            : Cells.of((Panel.Note) panel, lettering);
    Listing listing = new Listing(cells, lettering, Font.PLAIN);
    return listing.size() == 0 ? Stream.of() : Stream.of(listing);
  }

  private boolean fits(List<Legend.Row> legend) {
    return legend.stream()
            .mapToDouble(
                row ->
                    legendRowsMm.computeIfAbsent(
                        row.words(), any -> Legend.heightMm(row, lettering, LEGEND_MM)))
            .sum()
        <= legendRoomMm - Legend.HEADING_MM;
  }

  private static List<Numbered> numbered(Map<String, List<Board>> boards) {
    List<Numbered> numbered = new ArrayList<>();
    boards.forEach(
        (series, own) ->
            IntStream.range(0, own.size())
                .forEach(i -> numbered.add(new Numbered(series + "-" + (i + 1), own.get(i)))));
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
                                    Panel.Cell.of(Text.verbatim(contents(sheet.board())))))
                        .toList()),
                lettering),
            lettering,
            Font.PLAIN);
    return listing.block(140, 0, listing.end(140, 0, area.height()));
  }

  private String contents(Board board) {
    return board.slots().stream()
        .map(slot -> lettering.read(chapters.get(slot.item().chapter()).title()))
        .distinct()
        .collect(Collectors.joining("; "));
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
            lettering,
            LEGEND_MM)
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
                contents(numbered.board()),
                scales.isEmpty() ? lettering.read(Texts.of("scale.none")) : scales));
    graphics.add(strip.stamp());
    graphics.add(
        Graphic.Path.line(
            Style.FRAME, new Point(stripX, frame.minY()), new Point(stripX, frame.maxY())));
    graphics.add(Graphic.Path.around(Style.FRAME, frame));
    return new Sheet(
        numbered.number(),
        contents(numbered.board()),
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
