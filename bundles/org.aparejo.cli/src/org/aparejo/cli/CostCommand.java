package org.aparejo.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Text;
import org.aparejo.core.command.Command;
import org.aparejo.core.command.ExitStatus;
import org.aparejo.core.command.Invocation;
import org.aparejo.core.command.Operands;
import org.aparejo.core.command.Option;
import org.aparejo.cost.Bill;
import org.aparejo.cost.Budget;
import org.aparejo.cost.PriceList;
import org.aparejo.cost.Programme;
import org.aparejo.report.budget.BudgetTables;
import org.aparejo.report.output.BillTables;

/** Gives the quantities and cost of a scheme. */
public final class CostCommand implements Command {
  static final Option PRICES =
      Option.single("--prices", Texts.of("label.file"), Texts.of("cost.prices"));

  @Override
  public Text summary() {
    return Texts.of("cost.summary");
  }

  @Override
  public List<Option> options() {
    return List.of(HouseFiles.SCHEME, PRICES, HouseFiles.FORMAT);
  }

  @Override
  public Optional<Operands> operands() {
    return Optional.of(HouseFiles.HOUSES);
  }

  @Override
  public ExitStatus run(Invocation invocation) throws BadInputException, IOException {
    HouseFiles.required(invocation, HouseFiles.SCHEME);
    return HouseFiles.<Bill>print(
        invocation,
        house -> Bill.of(invocation.engine().workKinds(), house.plan(), prices(invocation, house)),
        (bill, document) -> {
          BillTables.summary(bill, document);
          Budget budget = new Budget(bill);
          Programme programme = Programme.of(bill);
          document.heading(Texts.of("cost.total"));
          BudgetTables.totals(budget, document);
          budget.caveats().forEach(document::paragraph);
          document.paragraph(Texts.of("cost.days", programme.days()));
          BillTables.details(bill, document, document::heading);
        },
        BillJson::budget);
  }

  /** The list that the option names; else the house's; else the example. */
  static PriceList prices(Invocation invocation, HouseFiles.Opened house) throws BadInputException {
    return invocation.has(PRICES)
        ? PriceList.named(Path.of(""), invocation.values(PRICES).get(0))
        : PriceList.of(house.model(), house.folder());
  }
}
