package org.aparejo.drawing.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;

/**
 * Arranges a sheet anew once it is known what it holds: with its drawings in line if they can be,
 * and with larger lettering in its tables and notes if there is room. Its drawings too grow, if it
 * would be thin.
 */
final class Tidying {
  private static final List<Font> FONTS =
      List.of(new Font(2.8, false), new Font(2.4, false), Font.PLAIN);

  /** What each step to smaller lettering costs, beside disorder. */
  private static final double SMALLER = 0.09;

  /** The drawings of a sheet that is less full than this are tried at a larger scale. */
  private static final double THIN = 0.55;

  private Tidying() {}

  static Board of(Board board, Box area, Lettering lettering) {
    Board tidy = lettered(board, area);
    if (tidy.fill() >= THIN) {
      return tidy;
    }
    List<Board.Item> larger =
        items(board, Font.PLAIN).stream()
            .map(
                item ->
                    item.piece() instanceof Picture picture
                        ? item.with(picture.enlarged(lettering, area))
                        : item)
            .toList();
    return arrangements(larger, area).findFirst().map(each -> lettered(each, area)).orElse(tidy);
  }

  private static Board lettered(Board board, Box area) {
    Board best = board;
    double least = disorder(board, area) + FONTS.size() * SMALLER;
    for (int step = 0; step < FONTS.size() && step * SMALLER < least; step++) {
      for (Board each : arrangements(items(board, FONTS.get(step)), area).toList()) {
        double cost = disorder(each, area) + step * SMALLER;
        if (cost < least - 0.01) {
          best = each;
          least = cost;
        }
      }
    }
    best.align();
    return best;
  }

  /** Grows as chapters mingle, listings are cut, and panels come before those that they follow. */
  private static double disorder(Board board, Box area) {
    List<Board.Slot> slots = board.slots();
    Map<Integer, Box> chapters = new HashMap<>();
    slots.forEach(slot -> chapters.merge(slot.item().chapter(), slot.box(), Box::union));
    double cost = 0;
    for (int i = 0; i < slots.size(); i++) {
      Board.Slot slot = slots.get(i);
      cost += slot.from() > 0 ? 0.1 : 0;
      for (Map.Entry<Integer, Box> chapter : chapters.entrySet()) {
        cost +=
            chapter.getKey() == slot.item().chapter()
                ? 0
                : 0.5 * shared(chapter.getValue(), slot.box()) / area.width() / area.height();
      }
      cost += i > 0 && isBehind(slots.get(i - 1).box(), slot.box()) ? 0.06 : 0;
      cost += i > 0 && isOutOfStep(slots.get(i - 1), slot) ? 0.03 : 0;
    }
    return cost;
  }

  /** Whether a panel lies beside the one before it on the left, or straight over it. */
  private static boolean isBehind(Box before, Box box) {
    return box.minX() < before.centre().x() && box.minY() < before.centre().y();
  }

  /** Whether the eye must go neither straight down, nor straight across, nor back to an edge. */
  private static boolean isOutOfStep(Board.Slot before, Board.Slot slot) {
    Box box = slot.box();
    return Stream.of(
            box.minX(),
            box.minY(),
            box.minX() - before.box().minX(),
            box.minY() - before.box().minY())
        .allMatch(offset -> Math.abs(offset) > 1);
  }

  private static double shared(Box one, Box other) {
    return Math.max(0, Math.min(one.maxX(), other.maxX()) - Math.max(one.minX(), other.minX()))
        * Math.max(0, Math.min(one.maxY(), other.maxY()) - Math.max(one.minY(), other.minY()));
  }

  /** The ways found to put them all on one sheet, the tidiest first. */
  static Stream<Board> arrangements(List<Board.Item> items, Box area) {
    List<Board.Item> picturesFirst =
        items.stream()
            .sorted(Comparator.comparing(item -> item.piece() instanceof Listing))
            .toList();
    return Stream.of(true, false)
        .flatMap(
            sparing ->
                Stream.concat(
                    whole(picturesFirst, area, new Board(area, Board.Order.MIXED, sparing))
                        .stream(),
                    Stream.of(Board.Order.MIXED, Board.Order.COLUMNS, Board.Order.ROWS)
                        .flatMap(
                            order ->
                                whole(items, area, new Board(area, order, sparing)).stream())));
  }

  /** Empty unless all of them fit. */
  private static Optional<Board> whole(List<Board.Item> items, Box area, Board board) {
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
              ? item.with(listing.part(slots.get(first).from(), slots.get(last).to(), font))
              : item);
    }
    return items;
  }
}
