package org.aparejo.core.command;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Text;

/** A command of the command line, which parses its arguments and writes its help for it. */
public interface Command {
  /** One line on what it does. */
  Text summary();

  /** Besides {@code --lang} and {@code --help}, which every command takes. */
  default List<Option> options() {
    return List.of();
  }

  default Optional<Operands> operands() {
    return Optional.empty();
  }

  /**
   * Does the work, with no display.
   *
   * @throws BadInputException to end with its problems told and {@link ExitStatus#BAD_INPUT}
   */
  ExitStatus run(Invocation invocation) throws BadInputException, IOException;
}
