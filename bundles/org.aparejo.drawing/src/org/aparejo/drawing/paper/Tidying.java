package org.aparejo.drawing.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;

/**
 * Arranges a sheet anew once it is known what it holds: with its drawings in line if they can be,
 * and with larger lettering in its tables and notes if there is room.
 */
final class Tidying {
  private static final List<Font> FONTS =
      List.of(new Font(2.8, false), new Font(2.4, false), Font.PLAIN);

  private Tidying() {}

  static Board of(Board board, Box area) {
    for (Font font : FONTS) {
      List<Board.Item> items = items(board, font);
      Optional<Board> tidy =
          Stream.of(
                  whole(picturesFirst(items), area, Board.Order.MIXED),
                  whole(items, area, Board.Order.COLUMNS),
                  whole(items, area, Board.Order.ROWS))
              .flatMap(Optional::stream)
              .filter(each -> each.slots().size() <= board.slots().size() + 1)
              .reduce((one, other) -> other.slots().size() < one.slots().size() ? other : one);
      if (tidy.isPresent()) {
        return tidy.get();
      }
    }
    return board;
  }

  static List<Board.Item> picturesFirst(List<Board.Item> items) {
    return items.stream()
        .sorted(Comparator.comparing(item -> item.piece() instanceof Listing))
        .toList();
  }

  /** Empty unless all of them fit one sheet. */
  static Optional<Board> whole(List<Board.Item> items, Box area, Board.Order order) {
    Board board = new Board(area, order);
    for (Board.Item item : items) {
      boolean placed =
          item.piece() instanceof Listing listing
              ? listing.leastWidthMm() <= area.width()
                  && board.flow(item, listing, 0, 1) == listing.size()
              : board.place(item, ((Picture) item.piece()).block());
      if (!placed) {
        return Optional.empty();
      }
    }
    return Optional.of(board);
  }

  /** What it holds, with the parts of each listing joined again. */
  private static List<Board.Item> items(Board board, Font font) {
    List<Board.Item> items = new ArrayList<>();
    List<Board.Slot> slots = board.slots();
    for (int first = 0, last = 0; first < slots.size(); first = ++last) {
      Board.Item item = slots.get(first).item();
      while (last + 1 < slots.size() && slots.get(last + 1).item() == item) {
        last++;
      }
      items.add(
          item.piece() instanceof Listing listing
              ? new Board.Item(
                  item.chapter(), listing.part(slots.get(first).from(), slots.get(last).to(), font))
              : item);
    }
    return items;
  }
}
