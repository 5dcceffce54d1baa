package org.aparejo.report.pages;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.StringReader;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.aparejo.base.files.Resources;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;

/** Fills the templates. They escape every value, and nothing is ever put in as markup. */
final class Markup {
  private static final Template PAGE =
      Mustache.compiler()
          .withLoader(name -> new StringReader(text(name + ".mustache").strip()))
          .withEscaper(
              Escapers.simple(
                  new String[] {"&", "&amp;"},
                  new String[] {"<", "&lt;"},
                  new String[] {">", "&gt;"},
                  new String[] {"\"", "&quot;"}))
          .defaultValue("")
          .emptyStringIsFalse(true)
          .compile(text("page.mustache"));

  /** What XML cannot hold. */
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

  private Markup() {}

  static String page(Map<String, Object> values) {
    return PAGE.execute(values);
  }

  static String printable(Text text, Language language) {
    return UNPRINTABLE.matcher(text.onOneLine(language)).replaceAll(" ");
  }

  static String dataUri(String type, byte[] content) {
    return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(content);
  }

  /** The values of the figure template: a PDF to place, or the parts of an SVG drawing. */
  static Map<String, Object> figure(Figure figure, boolean forPdf) {
    Map<String, Object> values =
        new HashMap<>(
            Map.of("width", number(figure.widthMm()), "height", number(figure.heightMm())));
    if (forPdf) {
      values.put("placed", dataUri("application/pdf", PdfFigure.of(figure)));
    } else {
      values.put("traces", figure.traces().stream().map(Markup::trace).toList());
      values.put("words", figure.words().stream().map(Markup::word).toList());
    }
    return values;
  }

  static String number(double value) {
    return Double.toString(Math.round(value * 100) / 100.0);
  }

  private static String text(String name) {
    return Resources.text(Markup.class, name);
  }

  private static Map<String, Object> trace(Figure.Trace trace) {
    Figure.Ink ink = trace.ink();
    return Map.of(
        "path",
            trace.points().stream()
                .map(point -> number(point.x()) + " " + number(point.y()))
                .collect(Collectors.joining("L", "M", trace.closed() ? "Z" : "")),
        "line", colour(ink.line()),
        "fill", trace.closed() && ink.fill().isPresent() ? colour(ink.fill().getAsInt()) : "none",
        "weight", number(ink.widthMm()),
        "dash", ink.dashMm() > 0 ? number(ink.dashMm()) : "none");
  }

  private static Map<String, Object> word(Figure.Word word) {
    return Map.of(
        "text",
        word.text(),
        "x",
        number(word.at().x()),
        "y",
        number(word.at().y()),
        "turn",
        number(-word.degrees()),
        "size",
        number(word.sizeMm()),
        "fill",
        colour(word.colour()),
        "anchor",
        word.centred() ? "middle" : "start",
        "backed",
        word.backed());
  }

  static String colour(int rgb) {
    return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
  }
}
