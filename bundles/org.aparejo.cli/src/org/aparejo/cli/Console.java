package org.aparejo.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;

/** The two output streams, in one language and always in UTF-8. */
record Console(Language language, OutputStream out, OutputStream err) {
  void print(Text line) throws IOException {
    out.write(bytes(line));
  }

  void tell(Text message) {
    PrintStream quiet = new PrintStream(err, true);
    quiet.writeBytes(bytes(message));
  }

  private byte[] bytes(Text line) {
    return (line.onOneLine(language) + "\n").getBytes(StandardCharsets.UTF_8);
  }
}
