package org.aparejo.drawing.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;

/** The panels of one sheet while they are being placed. Here Y runs down from the top. */
final class Board {
  static final double GAP_MM = 8;

  /** No shorter part of a table or note is cut from the rest. */
  private static final double LEAST_PART_MM = 45;

  private final Box area;
  private final Order order;
  private final boolean sparing;
  private final List<Slot> slots = new ArrayList<>();

  /** Every greatest rectangle that is still empty, each with room for a gap after its panel. */
  private List<Box> free;

  /**
   * A panel in its place.
   *
   * @param from the first row of a listing
   * @param to the row after its last
   */
  record Slot(Item item, Box box, int from, int to) {}

  /**
   * A panel of a chapter.
   *
   * @param chapter its place in the set
   */
  record Item(int chapter, boolean numbered, Piece piece) {
    Item with(Piece other) {
      return new Item(chapter, numbered, other);
    }
  }

  /** The way in which it fills. */
  enum Order {
    COLUMNS,
    ROWS,
    /** Pictures side by side from the top, with tables and notes under and beside them. */
    MIXED
  }

  /**
   * @param sparing whether a listing passes over a room that would cut it, for one that holds it
   *     all
   */
  Board(Box area, Order order, boolean sparing) {
    this.sparing = sparing;
    this.area = area;
    this.order = order;
    free = List.of(new Box(0, 0, area.width() + GAP_MM, area.height() + GAP_MM));
  }

  List<Slot> slots() {
    return slots;
  }

  /** The share of it that its panels take, with their gaps. */
  double fill() {
    return slots.stream()
            .mapToDouble(slot -> (slot.box().width() + GAP_MM) * (slot.box().height() + GAP_MM))
            .sum()
        / (area.width() + GAP_MM)
        / (area.height() + GAP_MM);
  }

  Stream<Picture> pictures() {
    return slots.stream()
        .map(slot -> slot.item().piece())
        .filter(Picture.class::isInstance)
        .map(Picture.class::cast);
  }

  /** Whether it found room. An empty board takes anything. */
  boolean place(Item item, Block block) {
    Optional<Box> room =
        (item.numbered() ? roomsInTurn(item) : rooms(item))
            .stream()
                .filter(
                    box ->
                        slots.isEmpty()
                            || box.width() >= block.widthMm() && box.height() >= block.heightMm())
                .findFirst();
    room.ifPresent(box -> take(new Slot(item, at(box, block.widthMm(), block.heightMm()), 0, 0)));
    return room.isPresent();
  }

  /**
   * Runs rows on from room to room, and returns the first that is left.
   *
   * @param enough the fill at which it takes no more
   */
  int flow(Item item, Listing listing, int from, double enough) {
    int next = from;
    for (int before = -1; next > before && next < listing.size() && fill() < enough; ) {
      before = next;
      next = place(item, listing, next);
    }
    return next;
  }

  /** Places as many rows as the next room holds, and returns the first that is left. */
  private int place(Item item, Listing listing, int from) {
    List<Slot> parts =
        rooms(item).stream()
            .filter(room -> follows(room, item))
            .filter(room -> room.width() >= Math.min(listing.leastWidthMm(), area.width() - 1))
            .map(room -> part(item, listing, from, room))
            .filter(
                part ->
                    part.to() > from
                        && (slots.isEmpty()
                            || part.to() == listing.size()
                            || isWorthCutting(listing, part)))
            .toList();
    Optional<Slot> chosen =
        parts.stream()
            .filter(part -> sparing && from == 0 && part.to() == listing.size())
            .findFirst()
            .or(() -> parts.stream().findFirst());
    chosen.ifPresent(this::take);
    return chosen.map(Slot::to).orElse(from);
  }

  /** Whether a room is under the earlier parts of a listing, or to their right. */
  private boolean follows(Box room, Item item) {
    return slots.stream()
        .filter(slot -> slot.item() == item)
        .allMatch(slot -> room.minX() >= slot.box().maxX() || room.minY() >= slot.box().maxY());
  }

  private Slot part(Item item, Listing listing, int from, Box room) {
    int widthMm = widthMm(listing, room);
    int to = listing.end(widthMm, from, room.height());
    // A row or two are not left alone.
    to = to < listing.size() ? Math.min(to, listing.size() - 3) : to;
    to = Math.max(to, slots.isEmpty() ? from + 1 : from);
    return new Slot(item, at(room, widthMm, listing.heightMm(widthMm, from, to)), from, to);
  }

  private static boolean isWorthCutting(Listing listing, Slot part) {
    return part.box().height() >= LEAST_PART_MM
        && listing.heightMm((int) Math.round(part.box().width()), part.from(), listing.size())
            > 2.5 * LEAST_PART_MM;
  }

  /**
   * It takes what would be too narrow for anything else. Few widths are used, since each is set
   * anew.
   */
  private static int widthMm(Listing listing, Box room) {
    double bestMm = listing.bestWidthMm();
    double widthMm =
        room.width() - bestMm < 70 + GAP_MM ? Math.min(room.width(), 1.4 * bestMm) : bestMm;
    return (int)
        (widthMm == bestMm
            ? bestMm
            : Math.min(
                room.width(), Math.max(listing.leastWidthMm(), 4 * Math.floor(widthMm / 4))));
  }

  /** In the order of reading. Nothing of a chapter comes before its first panel. */
  private List<Box> rooms(Item item) {
    Box first =
        slots.stream()
            .filter(slot -> slot.item().chapter() == item.chapter())
            .map(Slot::box)
            .findFirst()
            .orElse(new Box(0, 0, 0, 0));
    boolean byColumns =
        order == Order.COLUMNS || order == Order.MIXED && item.piece() instanceof Listing;
    Comparator<Box> across = Comparator.comparingDouble(Box::minX);
    Comparator<Box> down = Comparator.comparingDouble(Box::minY);
    return free.stream()
        .map(
            box ->
                new Box(
                    byColumns ? Math.max(box.minX(), first.minX()) : box.minX(),
                    byColumns ? box.minY() : Math.max(box.minY(), first.minY()),
                    box.maxX() - GAP_MM,
                    box.maxY() - GAP_MM))
        .sorted(byColumns ? across.thenComparing(down) : down.thenComparing(across))
        .toList();
  }

  /** Next in its column or row, or else at the head of a new one. */
  private List<Box> roomsInTurn(Item item) {
    List<Box> before =
        slots.stream()
            .filter(slot -> slot.item().chapter() == item.chapter())
            .map(Slot::box)
            .toList();
    if (before.isEmpty()) {
      return rooms(item);
    }
    Box last = before.get(before.size() - 1);
    Box all = before.stream().reduce(last, Box::union);
    boolean columns = order == Order.COLUMNS;
    Point next =
        columns
            ? new Point(last.minX(), last.maxY() + GAP_MM)
            : new Point(last.maxX() + GAP_MM, last.minY());
    Point head =
        columns
            ? new Point(all.maxX() + GAP_MM, all.minY())
            : new Point(all.minX(), all.maxY() + GAP_MM);
    return Stream.of(next, head)
        .flatMap(
            corner ->
                free.stream()
                    .filter(
                        box -> box.minX() <= corner.x() + 1e-6 && box.minY() <= corner.y() + 1e-6)
                    .map(
                        box ->
                            new Box(
                                corner.x(), corner.y(), box.maxX() - GAP_MM, box.maxY() - GAP_MM)))
        .toList();
  }

  private static Box at(Box room, double widthMm, double heightMm) {
    return new Box(room.minX(), room.minY(), room.minX() + widthMm, room.minY() + heightMm);
  }

  private void take(Slot slot) {
    slots.add(slot);
    Box used = at(slot.box(), slot.box().width() + GAP_MM, slot.box().height() + GAP_MM);
    List<Box> left = new ArrayList<>();
    for (Box box : free) {
      if (box.intersects(used.grown(-1e-6))) {
        left.add(new Box(box.minX(), box.minY(), used.minX(), box.maxY()));
        left.add(new Box(used.maxX(), box.minY(), box.maxX(), box.maxY()));
        left.add(new Box(box.minX(), box.minY(), box.maxX(), used.minY()));
        left.add(new Box(box.minX(), used.maxY(), box.maxX(), box.maxY()));
      } else {
        left.add(box);
      }
    }
    List<Box> usable =
        left.stream().filter(box -> box.width() > 50 && box.height() > 15).distinct().toList();
    free =
        usable.stream()
            .filter(
                box ->
                    usable.stream()
                        .noneMatch(other -> !other.equals(box) && other.union(box).equals(other)))
            .toList();
  }

  /** Widens each listing a little, where that puts its right edge in line with another. */
  void align() {
    List<Double> edges =
        Stream.concat(slots.stream().map(slot -> slot.box().maxX()), Stream.of(area.width()))
            .toList();
    slots.replaceAll(
        slot -> {
          Box box = slot.box();
          double most =
              slots.stream()
                  .map(Slot::box)
                  .filter(
                      other ->
                          other.minX() > box.minX()
                              && other.minY() < box.maxY() + GAP_MM - 1e-6
                              && box.minY() < other.maxY() + GAP_MM - 1e-6)
                  .mapToDouble(other -> other.minX() - GAP_MM + 1e-6)
                  .reduce(box.minX() + 1.6 * box.width(), Math::min);
          int widthMm =
              (int)
                  (edges.stream().filter(edge -> edge <= most).reduce(box.maxX(), Math::max)
                      - box.minX()
                      + 1e-6);
          return slot.item().piece() instanceof Listing listing
                  && listing.heightMm(widthMm, slot.from(), slot.to()) <= box.height() + 1e-6
              ? new Slot(slot.item(), at(box, widthMm, box.height()), slot.from(), slot.to())
              : slot;
        });
  }

  /** Where each panel's top left corner goes on the sheet, once the spare room is shared out. */
  List<Point> corners() {
    double across = 1.6;
    double down = 1.15;
    for (Slot slot : slots) {
      Box box = slot.box();
      across =
          box.minX() > 0 ? Math.min(across, (area.width() - box.width()) / box.minX()) : across;
      down = box.minY() > 0 ? Math.min(down, (area.height() - box.height()) / box.minY()) : down;
    }
    Point stretch = new Point(across, down);
    double spareMm =
        area.width()
            - slots.stream()
                .mapToDouble(slot -> slot.box().minX() * stretch.x() + slot.box().width())
                .max()
                .orElse(0);
    return slots.stream()
        .map(
            slot ->
                new Point(
                    area.minX() + spareMm / 2 + slot.box().minX() * stretch.x(),
                    area.maxY() - slot.box().minY() * stretch.y()))
        .toList();
  }
}
