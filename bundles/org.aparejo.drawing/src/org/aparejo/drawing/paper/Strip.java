package org.aparejo.drawing.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Text;
import org.aparejo.core.report.Filing;
import org.aparejo.core.report.Identification;

/**
 * Draws a title block, from the foot of the sheet's right edge up. All the sheets of a set have the
 * same boxes, and what was not given leaves room to write it.
 */
final class Strip {
  static final double WIDTH_MM = 84;

  private static final double PAD_MM = 1.5;
  private static final double LOGO_MM = 20;
  private static final int MOST_REVISIONS = 5;
  private static final int CONTENTS_LINES = 6;

  private final Lettering lettering;
  private final Point corner;
  private final List<Graphic.Plain> body = new ArrayList<>();
  private final Map<String, Graphic.Word> fields = new LinkedHashMap<>();

  /** The top of what is drawn so far. */
  private double y;

  /** What differs from sheet to sheet. */
  record Own(String number, int position, int count, String contents, String scales) {}

  /**
   * One box.
   *
   * @param key of its name, and the tag of its value
   * @param lines that it keeps room for
   */
  private record Field(String key, String value, Font font, int lines) {}

  /**
   * @param corner its lower left
   */
  Strip(TitleBlock block, Own own, Lettering lettering, Point corner) {
    this.lettering = lettering;
    this.corner = corner;
    Identification house = block.identification();
    Filing filing = house.filing();
    write("FINGERPRINT", List.of(lettering.read(block.fingerprint())), Font.PLAIN, PAD_MM, 4.4);
    box(0, WIDTH_MM, 5);
    y += 5;
    number(own);
    row(new Field("contents", own.contents(), Font.STRONG, CONTENTS_LINES));
    signature("engineer", house.engineer(), house.licence());
    signature("architect", filing.architect(), filing.architectLicence());
    revisions(filing.revisions());
    row(fitted("verdict", lettering.read(block.standing()), Font.STRONG, 1, 12));
    row(given("useGroup", "I", 0.5), date(house));
    row(given("titleNumber", filing.titleNumber(), 0.5), given("chip", house.chip(), 0.5));
    row(given("neighbourhood", filing.neighbourhood(), 1));
    row(given("address", house.address(), 1));
    row(given("owner", house.owner(), 1));
    String project =
        Stream.of(house.project(), block.house())
            .filter(name -> !name.isBlank())
            .distinct()
            .collect(Collectors.joining(" · "));
    row(fitted("project", lettering.read(Text.verbatim(project)), Font.SIGN, 1, 4));
    box(0, WIDTH_MM, LOGO_MM);
    y += LOGO_MM;
  }

  double heightMm() {
    return y;
  }

  Box logo() {
    return new Box(corner.x(), corner.y() + y - LOGO_MM, corner.x() + WIDTH_MM, corner.y() + y)
        .grown(-2);
  }

  Graphic.Stamp stamp() {
    return new Graphic.Stamp(
        "TITLE-BLOCK", List.copyOf(body), corner, 0, Collections.unmodifiableMap(fields));
  }

  /** That of the last revision, or else that of the visit. */
  private Field date(Identification house) {
    List<Filing.Revision> revisions = house.filing().revisions();
    String issued = revisions.isEmpty() ? "" : revisions.get(revisions.size() - 1).date();
    return issued.isEmpty() && !house.date().isEmpty()
        ? given("visit", house.date(), 0.5)
        : given("date", issued, 0.5);
  }

  private Field given(String key, String value, double share) {
    return fitted(key, lettering.read(Text.verbatim(value)), Font.PLAIN, share, 3);
  }

  private Field fitted(String key, String value, Font font, double share, int most) {
    int lines = lettering.wrapped(value, font, share * WIDTH_MM - 2 * PAD_MM).size();
    return new Field(key, value, font, Math.max(1, Math.min(most, lines)));
  }

  private void row(Field... row) {
    double widthMm = WIDTH_MM / row.length;
    double heightMm =
        5.2
            + Stream.of(row)
                .mapToDouble(field -> field.lines() * field.font().pitchMm())
                .max()
                .orElseThrow();
    for (int i = 0; i < row.length; i++) {
      box(i * widthMm, widthMm, heightMm);
      field(row[i], i * widthMm, widthMm, y + heightMm);
    }
    y += heightMm;
  }

  private void field(Field field, double x, double widthMm, double top) {
    name(field.key(), x, top);
    List<String> lines =
        new ArrayList<>(
            lettering.clipped(field.value(), field.font(), widthMm - 2 * PAD_MM, field.lines()));
    lines.addAll(Collections.nCopies(field.lines() - lines.size(), ""));
    write(field.key().toUpperCase(Locale.ROOT), lines, field.font(), x + PAD_MM, top - 4.4);
  }

  private void number(Own own) {
    double heightMm = 19;
    double half = WIDTH_MM / 2;
    box(0, half, heightMm);
    field(new Field("scales", own.scales(), Font.PLAIN, 3), 0, half, y + heightMm);
    box(half, half, heightMm);
    field(new Field("sheet", own.number(), new Font(5, true), 1), half, half, y + heightMm);
    write(
        "POSITION",
        List.of(lettering.read(Texts.of("position", own.position(), own.count()))),
        Font.PLAIN,
        half + PAD_MM,
        y + 4.8);
    y += heightMm;
  }

  private void signature(String role, String name, String licence) {
    double heightMm = 27;
    box(0, WIDTH_MM, heightMm);
    name(role, 0, y + heightMm);
    body.add(
        Graphic.Path.line(
            Style.FINE_RULE, new Point(PAD_MM, y + 10), new Point(WIDTH_MM - PAD_MM, y + 10)));
    beside("name", role.toUpperCase(Locale.ROOT), name, y + 9.6);
    beside("licence", role.toUpperCase(Locale.ROOT) + "_LICENCE", licence, y + 5);
    y += heightMm;
  }

  private void beside(String key, String tag, String value, double top) {
    double x = name(key, 0, top) + 2 * PAD_MM;
    line(tag, value, x, WIDTH_MM - x - PAD_MM, top - 0.5);
  }

  /** The latest, with a row or more left for the next. */
  private void revisions(List<Filing.Revision> all) {
    List<Filing.Revision> shown =
        new ArrayList<>(all.subList(Math.max(0, all.size() - MOST_REVISIONS), all.size()));
    do {
      shown.add(new Filing.Revision("", "", ""));
    } while (shown.size() < 3);
    for (int i = shown.size() - 1; i >= 0; i--) {
      Filing.Revision revision = shown.get(i);
      String tag = "REVISION" + (i + 1);
      List<String> lines =
          lettering.clipped(
              lettering.read(Text.verbatim(revision.description())),
              Font.PLAIN,
              WIDTH_MM - 30 - 2 * PAD_MM,
              2);
      double heightMm = 1.2 + Math.max(1, lines.size()) * Font.PLAIN.pitchMm();
      revisionBoxes(heightMm);
      line(tag, revision.mark(), PAD_MM, 8, y - 0.6);
      line(tag + "_DATE", revision.date(), 10 + PAD_MM, 18, y - 0.6);
      write(tag + "_TEXT", lines.isEmpty() ? List.of("") : lines, Font.PLAIN, 30 + PAD_MM, y - 0.6);
    }
    revisionBoxes(4.8);
    name("revision", 0, y);
    name("date", 10, y);
    name("change", 30, y);
  }

  private void revisionBoxes(double heightMm) {
    box(0, 10, heightMm);
    box(10, 20, heightMm);
    box(30, WIDTH_MM - 30, heightMm);
    y += heightMm;
  }

  private void line(String tag, String value, double x, double widthMm, double top) {
    write(
        tag,
        List.of(
            String.join(
                "",
                lettering.clipped(lettering.read(Text.verbatim(value)), Font.PLAIN, widthMm, 1))),
        Font.PLAIN,
        x,
        top);
  }

  /** Returns its width. */
  private double name(String key, double x, double top) {
    Graphic.Word name =
        lettering.word(
            Style.BEYOND,
            lettering.read(Texts.of("block." + key)),
            Font.PLAIN,
            x + PAD_MM,
            top - 3.2);
    body.add(name);
    return name.widthMm();
  }

  private void write(String tag, List<String> lines, Font font, double x, double top) {
    List<Graphic.Word> words = lettering.lines(lines, font, x, top);
    for (int i = 0; i < words.size(); i++) {
      fields.put(i == 0 ? tag : tag + "_" + (i + 1), words.get(i).moved(corner));
    }
  }

  private void box(double x, double widthMm, double heightMm) {
    body.add(Graphic.Path.around(Style.RULE, new Box(x, y, x + widthMm, y + heightMm)));
  }
}
