package org.aparejo.kit;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;
import org.aparejo.core.command.Command;
import org.aparejo.core.command.ExitStatus;
import org.aparejo.core.command.Invocation;
import org.aparejo.core.command.Operands;
import org.aparejo.core.command.Option;
import org.eclipse.core.runtime.NullProgressMonitor;

/** What the workbench calls Install New Software. */
public final class InstallCommand implements Command {
  private static final Option ONLY =
      Option.repeated("--only", Text.verbatim("ID"), Texts.of("install.only"));

  @Override
  public Text summary() {
    return Texts.of("install.summary");
  }

  @Override
  public List<Option> options() {
    return List.of(ONLY);
  }

  @Override
  public Optional<Operands> operands() {
    return Optional.of(new Operands(Texts.of("install.site"), Texts.of("install.sites"), false));
  }

  @Override
  public ExitStatus run(Invocation invocation) throws BadInputException, IOException {
    try (UpdateSite site = UpdateSite.at(invocation.operands().get(0), new NullProgressMonitor())) {
      List<String> offered = site.offers().stream().map(UpdateSite.Offer::id).toList();
      for (String id : invocation.values(ONLY)) {
        if (!offered.contains(id)) {
          throw new BadInputException(
              Problem.onLine(0, Texts.of("install.unknown", id, Text.list(offered))));
        }
      }
      invocation.print(
          site.install(
              invocation.has(ONLY) ? invocation.values(ONLY) : offered, new NullProgressMonitor()));
    }
    return ExitStatus.DONE;
  }
}
