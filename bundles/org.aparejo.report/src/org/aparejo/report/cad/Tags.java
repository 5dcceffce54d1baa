package org.aparejo.report.cad;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Numbers;

/** A stretch of a DXF file: group codes, each with its value. */
final class Tags {
  private final StringBuilder text = new StringBuilder();

  Tags add(int code, Object value) {
    text.append(code).append("\r\n");
    text.append(
        value instanceof Double number ? Numbers.exact(Math.rint(number * 1e7) / 1e7) : value);
    text.append("\r\n");
    return this;
  }

  /** Its Y has the code after that of its X by ten. */
  Tags at(int code, Point point) {
    return add(code, point.x()).add(code + 10, point.y());
  }

  /** With a Z of zero. */
  Tags inSpace(int code, Point point) {
    return at(code, point).add(code + 20, 0);
  }

  /** Those that never vary, written as {@code code=value} with spaces between them. */
  Tags fixed(String tags) {
    for (String tag : tags.split(" ")) {
      int equals = tag.indexOf('=');
      add(Integer.parseInt(tag.substring(0, equals)), tag.substring(equals + 1));
    }
    return this;
  }

  /** With nothing left that a CAD program would read as a control code or a field. */
  Tags words(int code, String words) {
    StringBuilder literal = new StringBuilder();
    for (int i = 0; i < words.length(); i++) {
      char letter = words.charAt(i);
      if (letter == '%'
          && (words.startsWith("%", i + 1)
              || words.startsWith("%", i - 1)
              || words.startsWith("<", i + 1))) {
        literal.append("%%%");
      } else if (letter == '^') {
        literal.append("^ ");
      } else if (letter == '\\' || Character.isISOControl(letter)) {
        literal.append("\\U+").append(HexFormat.of().withUpperCase().toHexDigits(letter));
      } else {
        literal.append(letter);
      }
    }
    return add(code, literal);
  }

  Tags add(Tags more) {
    text.append(more.text);
    return this;
  }

  Tags section(String name, Tags content) {
    return add(0, "SECTION").add(2, name).add(content).add(0, "ENDSEC");
  }

  byte[] bytes() {
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }
}
