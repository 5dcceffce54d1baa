package org.aparejo.report.workbook;

import java.util.List;
import org.aparejo.cost.Budget;
import org.aparejo.cost.Input;
import org.aparejo.cost.Rates;

/** The wages, prices of materials, percentages and crew that a reader may change. */
final class InputSheet {
  private final Grid grid;
  private final Rates rates;
  private final List<Input> inputs;

  InputSheet(Grid grid, Budget budget) {
    this.grid = grid;
    rates = budget.bill().prices().rates();
    inputs = budget.inputs();
    grid.head(Texts.series("inputs.head"));
    for (Input input : inputs) {
      boolean material = input.kind() == Input.Kind.MATERIAL;
      grid.row(
          List.of(
              input.label(),
              input.unit(),
              rates.of(input),
              material ? (Object) input.wastePercent() : "",
              input.key(),
              rates.grounds(input)));
      grid.editable(2);
      if (material) {
        grid.editable(3);
      }
      if (input.kind().isMoney()) {
        grid.money(budget.bill().prices(), 2);
      }
    }
  }

  Rates rates() {
    return rates;
  }

  Grid.Live value(Input input) {
    return new Grid.Live(cell("C", input), rates.of(input));
  }

  /** In per cent. Only materials have any. */
  Object waste(Input input) {
    return input.kind() == Input.Kind.MATERIAL
        ? new Grid.Live(cell("D", input), input.wastePercent())
        : 0;
  }

  private String cell(String column, Input input) {
    return grid.reference(column + (2 + inputs.indexOf(input)));
  }
}
