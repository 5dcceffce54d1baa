package org.aparejo.drawing.paper;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;

/**
 * Shares the chapters of one series among sheets. Of all the ways to break between chapters, it
 * takes the one that leaves the least room empty and cuts the fewest chapters.
 *
 * @param legendFits whether the legend of these pictures fits one sheet
 */
record Pagination(Box area, Predicate<Stream<Picture>> legendFits) {
  /** What it costs to cut a chapter, where a full sheet costs 1 and a half-empty one 1.75. */
  private static final double CUT = 0.7;

  /** The same, where it parts a chapter's only drawing from its tables. */
  private static final double PARTING = 4;

  /** No more chapters than this run on without a fresh sheet. */
  private static final int LONGEST_RUN = 12;

  private record Run(List<Board> boards, double cost) {}

  List<Board> boards(List<List<Board.Item>> chapters) {
    List<Run> best = new ArrayList<>(List.of(new Run(List.of(), 0)));
    for (int end = 1; end <= chapters.size(); end++) {
      Run least = new Run(List.of(), Double.POSITIVE_INFINITY);
      for (int start = end - 1; start >= Math.max(0, end - LONGEST_RUN); start--) {
        Run before = best.get(start);
        Run run = run(chapters.subList(start, end));
        if (before.cost() + run.cost() < least.cost()) {
          least =
              new Run(
                  Stream.concat(before.boards().stream(), run.boards().stream()).toList(),
                  before.cost() + run.cost());
        }
      }
      best.add(least);
    }
    return best.get(chapters.size()).boards();
  }

  /** Filled both ways, and then more evenly if the last sheet is left thin. */
  private Run run(List<List<Board.Item>> chapters) {
    List<Run> tried = new ArrayList<>();
    for (Board.Order order : List.of(Board.Order.COLUMNS, Board.Order.ROWS)) {
      List<Board> boards = filled(chapters, order, 1);
      tried.add(costed(boards));
      double mean = boards.stream().mapToDouble(Board::fill).average().orElse(0);
      if (boards.size() > 1 && boards.get(boards.size() - 1).fill() < 0.8 * mean) {
        tried.add(costed(filled(chapters, order, mean)));
        tried.add(costed(filled(chapters, order, 0.85 * mean)));
      }
    }
    if (tried.stream().allMatch(run -> run.boards().size() == 2)) {
      Tidying.arrangements(chapters.stream().flatMap(List::stream).toList(), area)
          .findFirst()
          .filter(board -> legendFits.test(board.pictures()))
          .ifPresent(board -> tried.add(costed(List.of(board))));
    }
    return tried.stream()
        .reduce((one, other) -> other.cost() < one.cost() - 1e-9 ? other : one)
        .orElseThrow();
  }

  private static Run costed(List<Board> boards) {
    double cost = 0;
    Map<Integer, Long> drawings =
        boards.stream()
            .flatMap(board -> board.slots().stream())
            .map(Board.Slot::item)
            .filter(item -> item.piece() instanceof Picture)
            .collect(Collectors.groupingBy(Board.Item::chapter, Collectors.counting()));
    Set<Integer> seen = new HashSet<>();
    for (Board board : boards) {
      cost += 1 + 3 * Math.pow(1 - board.fill(), 2) + 8 * Math.max(0, 0.4 - board.fill());
      cost +=
          board.slots().stream()
              .map(slot -> slot.item().chapter())
              .distinct()
              .filter(chapter -> !seen.add(chapter))
              .mapToDouble(chapter -> drawings.getOrDefault(chapter, 0L) == 1 ? PARTING : CUT)
              .sum();
      cost += 0.02 * board.slots().stream().filter(slot -> slot.from() > 0).count();
    }
    return new Run(boards, cost);
  }

  /**
   * @param enough the fill at which a sheet takes no more
   */
  private List<Board> filled(List<List<Board.Item>> chapters, Board.Order order, double enough) {
    List<Board> boards = new ArrayList<>(List.of(new Board(area, order, false)));
    for (List<Board.Item> chapter : chapters) {
      Map<Board.Item, Integer> rowsDone = new IdentityHashMap<>();
      List<Board.Item> waiting = new ArrayList<>(chapter);
      fill(boards.get(boards.size() - 1), waiting, rowsDone, enough);
      while (!waiting.isEmpty()) {
        boards.add(new Board(area, order, false));
        fill(boards.get(boards.size() - 1), waiting, rowsDone, enough);
      }
    }
    return boards;
  }

  /**
   * A later panel may use the room that an earlier one cannot. But it never opens its chapter, and
   * drawings keep their order, since they may be numbered.
   */
  private void fill(
      Board board, List<Board.Item> waiting, Map<Board.Item, Integer> rowsDone, double enough) {
    boolean pictureWaits = false;
    for (Board.Item item : List.copyOf(waiting)) {
      boolean picture = item.piece() instanceof Picture;
      if (!(picture && pictureWaits) && place(item, board, rowsDone, enough)) {
        waiting.removeIf(each -> each == item);
      } else if (board.slots().stream()
          .noneMatch(slot -> slot.item().chapter() == item.chapter())) {
        return;
      } else {
        pictureWaits |= picture;
      }
    }
  }

  /** Whether all of it now has a place. */
  private boolean place(
      Board.Item item, Board board, Map<Board.Item, Integer> rowsDone, double enough) {
    if (item.piece() instanceof Listing listing) {
      int from = board.flow(item, listing, rowsDone.getOrDefault(item, 0), enough);
      rowsDone.put(item, from);
      return from == listing.size();
    }
    Picture picture = (Picture) item.piece();
    return (board.slots().isEmpty()
            || board.fill() < enough
                && legendFits.test(Stream.concat(board.pictures(), Stream.of(picture))))
        && board.place(item, picture.block());
  }
}
