package org.aparejo.report.pages;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.report.Photograph;
import org.aparejo.core.report.Printing;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Pen;
import org.aparejo.pictures.Picture;
import org.aparejo.pictures.Pictures;

/** Turns what is drawn or photographed into the values of the templates. */
record Pictured(Printing printing, Language language, boolean forPdf) {
  /** Of all four sides of a page. The style sheet takes it from here. */
  static final double MARGIN_MM = 18;

  private static final int PHOTOGRAPH_PIXELS = 1100;
  private static final double PHOTOGRAPH_MM = 62;

  double textWidthMm() {
    return printing.paper().widthMm() - 2 * MARGIN_MM;
  }

  Map<String, Object> figure(Figure figure) {
    return Markup.figure(figure, forPdf);
  }

  Map<String, Object> photograph(Photograph photograph) {
    Map<String, Object> values =
        new HashMap<>(Map.of("caption", text(Text.verbatim(photograph.caption()))));
    try {
      values.putAll(
          picture(
              printing.dossier().folder().resolve(photograph.path()),
              textWidthMm() / 2 - 4,
              PHOTOGRAPH_MM));
    } catch (BadInputException e) {
      values.put(
          "missing",
          text(Texts.of("photograph.missing", photograph.path(), e.problems().get(0).cause())));
    } catch (InvalidPathException e) {
      values.put("missing", text(Texts.of("photograph.missing", photograph.path(), Text.EMPTY)));
    }
    return values;
  }

  /** Empty where there is none, or it can no longer be read. */
  List<Map<String, Object>> logo() {
    try {
      return printing.logo().isPresent()
          ? List.of(picture(printing.logo().get(), 45, 17))
          : List.of();
    } catch (BadInputException gone) {
      return List.of();
    }
  }

  /** The same, as a JPEG file. */
  Optional<byte[]> logoJpeg() {
    try {
      return printing.logo().isPresent()
          ? Optional.of(Pictures.jpeg(Pictures.read(printing.logo().get(), 1, PHOTOGRAPH_PIXELS)))
          : Optional.empty();
    } catch (BadInputException gone) {
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Map<String, Object> plans(List<Pages.View> views) {
    double widthMm = textWidthMm();
    double heightMm = 0.62 * printing.paper().heightMm();
    boolean narrow =
        views.size() > 1
            && views.stream()
                .allMatch(
                    view ->
                        ScaledDrawing.scaleFor(view.drawing(), widthMm / 2 - 2, heightMm) <= 150);
    int scale =
        views.stream()
            .mapToInt(
                view ->
                    ScaledDrawing.scaleFor(
                        view.drawing(),
                        narrow ? widthMm / 2 - 2 : widthMm,
                        narrow ? heightMm : 0.6 * heightMm))
            .max()
            .orElse(1);
    return Map.of(
        "rows",
        rows(views.stream().map(view -> view(view, scale)).toList(), narrow ? 2 : 1),
        "legend",
        legend(views));
  }

  private static List<Map<String, Object>> rows(List<Map<String, Object>> views, int columns) {
    return IntStream.iterate(0, first -> first < views.size(), first -> first + columns)
        .mapToObj(
            first ->
                Map.<String, Object>of(
                    "views", views.subList(first, Math.min(views.size(), first + columns))))
        .toList();
  }

  private Map<String, Object> view(Pages.View view, int scale) {
    return Map.of(
        "figure",
        figure(ScaledDrawing.of(view.drawing(), scale, language)),
        "caption",
        text(view.caption()),
        "scale",
        scale,
        "lines",
        view.lines().stream().map(this::text).toList());
  }

  private List<Map<String, Object>> legend(List<Pages.View> views) {
    Drawing legend =
        PlanLegend.of(
            views.stream()
                .map(Pages.View::drawing)
                .filter(
                    drawing ->
                        drawing.shapes().stream().noneMatch(shape -> shape.pen() == Pen.CAPTION))
                .toList(),
            0.4);
    return legend.shapes().isEmpty()
        ? List.of()
        : List.of(figure(ScaledDrawing.of(legend, 100, language)));
  }

  private static Map<String, Object> picture(Path file, double widthMm, double heightMm)
      throws BadInputException {
    Picture picture = Pictures.read(file, 1, PHOTOGRAPH_PIXELS);
    double mmPerPixel = Math.min(widthMm / picture.width(), heightMm / picture.height());
    try {
      return Map.of(
          "source",
          Markup.dataUri("image/jpeg", Pictures.jpeg(picture)),
          "width",
          Markup.number(mmPerPixel * picture.width()),
          "height",
          Markup.number(mmPerPixel * picture.height()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String text(Text text) {
    return Markup.printable(text, language);
  }
}
