package org.aparejo.drawing.paper;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;

/**
 * One finished sheet, in millimetres from its lower left corner.
 *
 * @param number such as E-1 for what exists, and R-1 for the retrofit
 * @param graphics its frame, title block, legend, captions, tables and notes
 * @param area the part of it that panels may take
 * @param panels what each of them takes
 * @param logo the room for the firm's
 */
public record Sheet(
    String number,
    String title,
    double widthMm,
    double heightMm,
    List<Graphic> graphics,
    List<Viewport> views,
    Box area,
    List<Box> panels,
    Box logo) {
  /** All that it prints. The words come last, so that no line hides one. */
  public List<Graphic.Plain> plain() {
    Stream<Graphic.Plain> drawn =
        views.stream()
            .flatMap(
                view ->
                    view.graphics().stream()
                        .flatMap(Graphic::plain)
                        .map(part -> part.moved(view.origin())));
    return Stream.concat(drawn, graphics.stream().flatMap(Graphic::plain))
        .filter(part -> !(part instanceof Graphic.Word word && word.text().isEmpty()))
        .sorted(Comparator.comparing(part -> part instanceof Graphic.Word))
        .toList();
  }
}
