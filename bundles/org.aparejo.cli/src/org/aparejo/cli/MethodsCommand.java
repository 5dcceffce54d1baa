package org.aparejo.cli;

import java.io.IOException;
import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.core.command.Command;
import org.aparejo.core.command.ExitStatus;
import org.aparejo.core.command.Invocation;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.loader.ContributionException;

/** Lists the installed methods, one a line, each starting with its id. */
public final class MethodsCommand implements Command {
  @Override
  public Text summary() {
    return Texts.of("methods.summary");
  }

  @Override
  public ExitStatus run(Invocation invocation) throws IOException {
    List<String> ids = invocation.engine().methodIds();
    int width = ids.stream().mapToInt(String::length).max().orElse(0);
    ExitStatus status = ExitStatus.DONE;
    for (String id : ids) {
      try {
        Text name = invocation.engine().method(id).orElseThrow().name();
        Text shown = id.equals(Engine.DEFAULT_METHOD) ? Texts.of("methods.default", name) : name;
        invocation.print(
            Text.join(" ".repeat(width - id.length() + 2), List.of(Text.verbatim(id), shown)));
      } catch (ContributionException e) {
        invocation.tell(e.text());
        status = ExitStatus.INTERNAL_ERROR;
      }
    }
    return status;
  }
}
