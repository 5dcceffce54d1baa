package org.aparejo.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.aparejo.base.text.Text;
import org.aparejo.core.command.Command;
import org.aparejo.core.command.ExitStatus;
import org.aparejo.core.command.Invocation;
import org.aparejo.cost.PriceList;

/** Prints the example price list, for users to start their own from. */
public final class PricesCommand implements Command {
  @Override
  public Text summary() {
    return Texts.of("prices.summary");
  }

  @Override
  public ExitStatus run(Invocation invocation) throws IOException {
    invocation.out().write(PriceList.exampleCsv().getBytes(StandardCharsets.UTF_8));
    return ExitStatus.DONE;
  }
}
