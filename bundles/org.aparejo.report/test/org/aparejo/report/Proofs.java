package org.aparejo.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.base.text.Language;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.paper.Chapter;
import org.aparejo.drawing.paper.Graphic;
import org.aparejo.drawing.paper.Panel;
import org.aparejo.drawing.paper.Sheet;
import org.aparejo.drawing.paper.Viewport;

/** Reads finished sheets, by other geometry than the layout's own. */
final class Proofs {
  private Proofs() {}

  /** Its words are legible and apart, and its panels are apart and inside their area. */
  static void read(Sheet sheet) {
    List<Graphic.Word> words = words(sheet);
    assertThat(words)
        .isNotEmpty()
        .allMatch(word -> word.font().heightMm() >= 2)
        .noneMatch(word -> word.text().matches(".*(![a-z][\\w.]+!|NaN).*"));
    assertThat(overlaps(words)).as("overlaps on %s", sheet.number()).isEmpty();
    Box frame = new Box(0, 0, sheet.widthMm(), sheet.heightMm()).grown(-10);
    assertThat(sheet.plain()).allMatch(part -> holds(frame, part.box()));
    assertThat(sheet.panels())
        .allMatch(panel -> holds(sheet.area(), panel))
        .allMatch(panel -> sheet.panels().stream().filter(panel::intersects).count() == 1);
    assertThat(sheet.views())
        .allMatch(view -> sheet.panels().stream().anyMatch(panel -> holds(panel, view.onPaper())));
  }

  static List<Graphic.Word> words(Sheet sheet) {
    return sheet.plain().stream()
        .filter(Graphic.Word.class::isInstance)
        .map(Graphic.Word.class::cast)
        .toList();
  }

  static List<String> overlaps(List<Graphic.Word> words) {
    SpatialIndex<Graphic.Word> index = new SpatialIndex<>(words, Graphic.Word::box);
    return words.stream()
        .flatMap(
            word ->
                index.near(word.box()).stream()
                    .filter(
                        other ->
                            other != word
                                && Region.of(new Outline(word.corners()))
                                        .areaWithin(new Outline(other.corners()))
                                    > 1e-6)
                    .map(other -> word.text() + " / " + other.text()))
        .toList();
  }

  /** The share of the room for panels that they take, with half the gap of 8 mm around each. */
  static double fill(Sheet sheet) {
    return sheet.panels().stream().mapToDouble(Proofs::areaWithGap).sum()
        / areaWithGap(sheet.area());
  }

  /** Every view is on a sheet, with each of its marks as often as it was drawn. */
  static void assertNothingIsDropped(
      List<Chapter> chapters, List<Sheet> sheets, Language language) {
    List<Panel.View> views =
        chapters.stream()
            .flatMap(chapter -> chapter.panels().stream())
            .filter(Panel.View.class::isInstance)
            .map(Panel.View.class::cast)
            .toList();
    List<Viewport> printed = sheets.stream().flatMap(sheet -> sheet.views().stream()).toList();
    assertThat(printed).hasSameSizeAs(views);
    Map<String, Long> words =
        printed.stream()
            .flatMap(view -> view.graphics().stream())
            .flatMap(Graphic::plain)
            .filter(Graphic.Word.class::isInstance)
            .flatMap(word -> Stream.of(((Graphic.Word) word).text().split(" ")))
            .collect(Collectors.groupingBy(word -> word, Collectors.counting()));
    Map<String, Long> marks =
        views.stream()
            .flatMap(view -> view.drawing().shapes().stream())
            .filter(Shape.Tag.class::isInstance)
            .flatMap(tag -> Stream.of(((Shape.Tag) tag).text().in(language).split(" ")))
            .collect(Collectors.groupingBy(word -> word, Collectors.counting()));
    assertThat(marks)
        .isNotEmpty()
        .allSatisfy(
            (mark, count) ->
                assertThat(words.getOrDefault(mark, 0L)).as(mark).isGreaterThanOrEqualTo(count));
  }

  private static double areaWithGap(Box box) {
    return (box.width() + 8) * (box.height() + 8);
  }

  private static boolean holds(Box outer, Box inner) {
    return outer.grown(1e-6).union(inner).equals(outer.grown(1e-6));
  }
}
