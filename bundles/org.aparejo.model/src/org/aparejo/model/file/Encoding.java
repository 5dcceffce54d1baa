package org.aparejo.model.file;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aparejo.base.files.UserFiles;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.model.internal.Texts;

/**
 * Turns a file's bytes into text. The bytes count for more than the XML declaration, which an
 * editor leaves saying UTF-8 when it saves as UTF-16.
 */
final class Encoding {
  private static final Pattern DECLARED =
      Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']*)[\"']");
  private static final int DECLARATION_BYTES = 200;

  private Encoding() {}

  static String decode(byte[] content) throws BadInputException {
    Charset charset = detect(content);
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer text = CharBuffer.allocate(content.length);
    boolean broken = decoder.decode(ByteBuffer.wrap(content), text, true).isError();
    String decoded = text.flip().toString();
    if (broken) {
      int line = (int) (decoded + ".").lines().count();
      throw new BadInputException(Problem.onLine(line, Texts.of("file.encoding", charset.name())));
    }
    return decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
  }

  private static Charset detect(byte[] content) throws BadInputException {
    Optional<Charset> wide = UserFiles.utf16(content);
    if (wide.isPresent()) {
      return wide.get();
    }
    int length = Math.min(content.length, DECLARATION_BYTES);
    String head = new String(content, 0, length, StandardCharsets.ISO_8859_1);
    Matcher declared = DECLARED.matcher(head);
    // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
    if (!declared.find() || declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
      return StandardCharsets.UTF_8;
    }
    try {
      return Charset.forName(declared.group(1));
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          Problem.onLine(1, Texts.of("file.unknownEncoding", declared.group(1))));
    }
  }
}
