package org.aparejo.ui.pages;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aparejo.core.finding.Question;

/**
 * The drawings that explain items of the checklists. They hold only symbols, which a caption
 * explains, and no limit, since the methods' limits differ.
 */
enum Figure {
  SLOPE(Figure::slope, "ais410 1.2", "manual 1.2"),
  RETAINING(Figure::retaining, "ais410 1.6", "manual 1.3"),
  PIT(Figure::pit, "ais410 3.1", "manual 2.1", "nsr10 N2", "building soil"),
  SHARED(Figure::shared, "ais410 3.2"),
  TIES(Figure::ties, "ais410 3.4", "ais410 3.6", "manual 4.3", "nsr10 N7"),
  BEARING(Figure::bearing, "ais410 3.3", "manual 3.2"),
  OVERHANG(Figure::overhang, "ais410 3.5", "manual 3.8"),
  LINTEL(Figure::lintel, "ais410 3.7", "manual 4.2"),
  VOID(Figure::slabVoid, "ais410 3.8", "manual 6.2"),
  STAIR(Figure::stair, "ais410 4.1", "manual 6.4"),
  PARAPET(Figure::parapet, "ais410 4.2", "manual 6.3", "nsr10 N14"),
  GABLE(Figure::gable, "ais410 3.11"),
  PLUMB(Figure::plumb, "ais410 0.3");

  private final Consumer<Pad> drawing;
  private final List<String> items;

  Figure(Consumer<Pad> drawing, String... items) {
    this.drawing = drawing;
    this.items = List.of(items);
  }

  /** An item that ends in a figure, as the soil's bearing does, is known by its first word. */
  static Optional<Figure> of(Question question) {
    String item = question.checklist() + " " + question.item().replaceFirst("-.*", "");
    return Stream.of(values()).filter(figure -> figure.items.contains(item)).findFirst();
  }

  void draw(Pad pad) {
    drawing.accept(pad);
  }

  String caption() {
    return Texts.of("figure." + name().toLowerCase(Locale.ROOT));
  }

  private static void slope(Pad pad) {
    pad.soil(-1, 62, 130, 62, 230, 132, 300, 132, 300, 150, -1, 150);
    pad.house(22, 62);
    pad.dashed(130, 62, 262, 62);
    pad.across(72, 130, 52, "d");
    pad.upright(256, 62, 132, "H");
    pad.dashed(170, 132, 230, 132);
    pad.mark(200, 123, "i");
  }

  private static void retaining(Pad pad) {
    pad.soil(-1, 56, 170, 56, 170, 128, 300, 128, 300, 150, -1, 150);
    pad.house(30, 56);
    pad.concreteShape(160, 56, 174, 56, 194, 138, 160, 138);
    pad.stress(156, 106, 192, 111);
    pad.mark(203, 111, "1");
    pad.across(80, 160, 46, "d");
    pad.dashed(174, 56, 244, 56);
    pad.upright(238, 56, 128, "H");
  }

  private static void pit(Pad pad) {
    pad.soil(
        -1, 62, 142, 62, 142, 104, 154, 104, 154, 134, 222, 134, 222, 62, 300, 62, 300, 150, -1,
        150);
    pad.wall(122, 6, 20, 56);
    pad.concrete(122, 62, 20, 18);
    pad.concreteShape(122, 80, 142, 80, 154, 88, 154, 120, 110, 120, 110, 88);
    pad.mark(110, 72, "1");
    pad.mark(132, 102, "2");
    pad.mark(132, 134, "3");
    pad.dashed(142, 62, 222, 62);
    pad.upright(184, 62, 120, "D");
  }

  private static void shared(Pad pad) {
    pad.ground(132);
    pad.wall(68, 50, 14, 82);
    pad.concrete(10, 40, 65, 10);
    pad.concrete(75, 40, 60, 10);
    pad.mark(75, 26, "1");
    pad.wall(208, 50, 14, 82);
    pad.wall(230, 50, 14, 82);
    pad.concrete(165, 40, 57, 10);
    pad.concrete(230, 40, 60, 10);
    pad.across(222, 230, 32, "j");
    pad.mark(196, 90, "2");
    pad.mark(256, 90, "2");
  }

  private static void ties(Pad pad) {
    pad.ground(132);
    pad.wall(30, 36, 150, 90);
    pad.concrete(18, 36, 14, 90);
    pad.concrete(178, 36, 14, 90);
    pad.concrete(18, 24, 174, 14);
    pad.concrete(18, 126, 174, 14);
    pad.mark(105, 13, "1");
    pad.mark(202, 100, "2");
    pad.concrete(230, 46, 52, 52);
    pad.line(237, 53, 275, 53, 275, 91, 237, 91, 237, 53);
    for (int x : List.of(239, 269)) {
      for (int y : List.of(55, 85)) {
        pad.stress(x, y, x + 4, y, x + 4, y + 4, x, y + 4, x, y, x + 4, y + 4);
      }
    }
    pad.mark(256, 110, "3");
  }

  private static void bearing(Pad pad) {
    pad.ground(134);
    pad.wall(140, 6, 20, 48);
    pad.wall(140, 76, 20, 54);
    pad.concrete(40, 54, 220, 10);
    pad.concrete(140, 54, 20, 22);
    pad.concrete(140, 128, 20, 16);
    pad.dashed(150, 0, 150, 150);
    pad.mark(172, 76, "1");
    pad.mark(172, 104, "2");
  }

  private static void overhang(Pad pad) {
    pad.ground(134);
    pad.wall(66, 76, 14, 58);
    pad.concrete(10, 66, 112, 10);
    pad.wall(108, 10, 14, 56);
    pad.across(80, 122, 100, "a");
    pad.wall(210, 76, 14, 58);
    pad.wall(210, 10, 14, 56);
    pad.concrete(160, 66, 116, 10);
    pad.wall(268, 40, 8, 26);
    pad.across(224, 276, 100, "b");
  }

  private static void lintel(Pad pad) {
    pad.wall(30, 20, 240, 120);
    pad.concrete(30, 10, 240, 12);
    pad.hole(115, 66, 70, 74);
    pad.concrete(103, 66, 12, 74);
    pad.concrete(185, 66, 12, 74);
    pad.concrete(88, 54, 124, 12);
    pad.across(185, 212, 46, "a");
    pad.mark(150, 43, "1");
    pad.mark(208, 108, "2");
    pad.stress(88, 54, 79, 49, 76, 40, 66, 36, 62, 27);
    pad.mark(60, 48, "3");
  }

  private static void slabVoid(Pad pad) {
    pad.concrete(30, 44, 240, 96);
    pad.masonry(30, 34, 270, 34, 270, 44, 30, 44);
    pad.hole(110, 44, 80, 50);
    pad.line(110, 44, 190, 94);
    pad.line(110, 94, 190, 44);
    pad.across(30, 270, 24, "L");
    pad.across(110, 190, 118, "v");
  }

  private static void stair(Pad pad) {
    pad.ground(134);
    pad.concreteShape(
        50, 134, 50, 116, 78, 116, 78, 98, 106, 98, 106, 80, 134, 80, 134, 62, 162, 62, 162, 44,
        290, 44, 290, 56, 194, 56, 72, 134);
    pad.concrete(206, 56, 14, 78);
    pad.stress(166, 68, 194, 50, 240, 50);
    pad.mark(210, 32, "1");
    pad.mark(232, 98, "2");
    pad.stress(106, 98, 112, 108);
    pad.mark(120, 117, "t");
  }

  private static void parapet(Pad pad) {
    pad.wall(40, 100, 200, 49);
    pad.concrete(30, 90, 220, 10);
    pad.wall(40, 42, 200, 48);
    for (int x : List.of(40, 135, 230)) {
      pad.concrete(x, 42, 10, 48);
    }
    pad.concrete(40, 34, 200, 8);
    pad.upright(264, 34, 90, "h");
    pad.mark(92, 22, "1");
    pad.mark(155, 66, "2");
  }

  private static void gable(Pad pad) {
    pad.wall(40, 100, 200, 49);
    pad.masonry(40, 92, 140, 32, 240, 92);
    pad.concrete(135, 34, 10, 58);
    pad.concreteShape(40, 92, 40, 83, 140, 23, 240, 83, 240, 92, 140, 33);
    pad.concrete(40, 92, 200, 10);
    pad.stress(26, 84, 140, 16, 254, 84);
    pad.upright(268, 24, 92, "h");
    pad.mark(100, 72, "1");
    pad.mark(155, 72, "2");
    pad.mark(76, 36, "3");
  }

  private static void plumb(Pad pad) {
    pad.ground(134);
    pad.masonry(110, 134, 134, 134, 160, 26, 136, 26);
    pad.dashed(160, 26, 160, 116);
    pad.concreteShape(155, 114, 165, 114, 160, 126);
    pad.across(136, 160, 20, "t");
    pad.across(134, 160, 130, "");
    pad.mark(148, 141, "Δ");
  }
}
