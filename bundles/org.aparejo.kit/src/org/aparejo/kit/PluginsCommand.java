package org.aparejo.kit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.aparejo.base.text.Text;
import org.aparejo.core.command.Command;
import org.aparejo.core.command.ExitStatus;
import org.aparejo.core.command.Invocation;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.loader.Dropins;
import org.aparejo.core.runner.Runner;

/** Lists the plug-ins, one a line. The shell has told of any that cannot work. */
public final class PluginsCommand implements Command {
  @Override
  public Text summary() {
    return Texts.of("plugins.summary");
  }

  @Override
  public ExitStatus run(Invocation invocation) throws IOException {
    Contributions contributions = Runner.behind(invocation.engine()).contributions();
    for (Map.Entry<String, String> plugin : contributions.plugins().entrySet()) {
      invocation.print(Text.verbatim(plugin.getKey() + " " + plugin.getValue()));
    }
    invocation.tell(
        Texts.of(
            "plugins.folders", Text.list(Dropins.folders().stream().map(Path::toString).toList())));
    return contributions.faults().isEmpty() ? ExitStatus.DONE : ExitStatus.INTERNAL_ERROR;
  }
}
