package org.aparejo.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.aparejo.base.text.Text;
import org.aparejo.core.command.Command;
import org.aparejo.core.command.ExitStatus;
import org.aparejo.core.command.Invocation;

/** Prints the survey sheet to fill in. */
public final class SurveyCommand implements Command {
  @Override
  public Text summary() {
    return Texts.of("survey.summary");
  }

  @Override
  public ExitStatus run(Invocation invocation) throws IOException {
    invocation
        .out()
        .write(
            ("\ufeff" + org.aparejo.portfolio.Survey.template().in(invocation.language()))
                .getBytes(StandardCharsets.UTF_8));
    return ExitStatus.DONE;
  }
}
