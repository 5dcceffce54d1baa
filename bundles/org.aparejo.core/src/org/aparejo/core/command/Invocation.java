package org.aparejo.core.command;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Engine;

/** One use of a command. Only Aparejo implements it. */
public interface Invocation {
  Engine engine();

  Language language();

  List<String> operands();

  boolean has(Option option);

  /** In the order given. */
  List<String> values(Option option);

  default Optional<String> value(Option option) {
    return values(option).stream().findFirst();
  }

  /** Standard output, which is for results alone. */
  OutputStream out();

  /** Writes a line of results, in UTF-8. */
  void print(Text line) throws IOException;

  /** Tells the user something that is not a result, on standard error. */
  void tell(Text message);
}
