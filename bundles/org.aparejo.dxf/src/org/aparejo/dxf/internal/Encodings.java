package org.aparejo.dxf.internal;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Decodes a file's texts. Writers mislabel them both ways, so UTF-8 is taken wherever it is valid.
 */
final class Encodings {
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\U\\+(\\p{XDigit}{4})|\\\\M\\+([1-5])(\\p{XDigit}{4})");
  private static final List<String> MULTIBYTE = List.of("932", "950", "949", "1361", "936");

  private Charset codePage = Charset.forName("windows-1252");

  /** By its name in the header, such as {@code ANSI_1252} or {@code dos850}. */
  void useCodePage(String name) {
    codePage = numbered(name.replaceAll("\\D", ""));
  }

  String decode(byte[] bytes, int length) {
    String text = new String(bytes, 0, length, StandardCharsets.UTF_8);
    text = text.indexOf('\uFFFD') < 0 ? text : new String(bytes, 0, length, codePage);
    return text.indexOf('\\') < 0
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        escape.group(1) != null
                            ? Character.toString(Integer.parseInt(escape.group(1), 16))
                            : new String(
                                HexFormat.of().parseHex(escape.group(3)),
                                numbered(MULTIBYTE.get(Integer.parseInt(escape.group(2)) - 1)))));
  }

  private Charset numbered(String number) {
    return Stream.of("windows-", "ms", "cp")
        .map(prefix -> prefix + number)
        .filter(name -> number.length() < 6 && Charset.isSupported(name))
        .findFirst()
        .map(Charset::forName)
        .orElse(codePage);
  }
}
