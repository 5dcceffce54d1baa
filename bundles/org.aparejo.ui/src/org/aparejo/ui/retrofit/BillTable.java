package org.aparejo.ui.retrofit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Step;
import org.aparejo.core.works.PlanWork;
import org.aparejo.cost.Bill;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;

/**
 * A scheme's works by kind, each opening to its elements with their sums, and then its materials.
 */
public final class BillTable {
  private static final int HEIGHT_PIXELS = 230;

  private final Tree tree;
  private final Label notes;

  public BillTable(Composite parent) {
    tree = new Tree(parent, SWT.FULL_SELECTION | SWT.BORDER);
    tree.setHeaderVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(50, HEIGHT_PIXELS).applyTo(tree);
    column("bill.work", SWT.LEFT, 270);
    column("bill.quantity", SWT.LEFT, 370);
    column("bill.cost", SWT.RIGHT, 170);
    notes = Widgets.paragraph(parent, "");
  }

  public Control control() {
    return tree;
  }

  public void show(Optional<Bill> shown) {
    tree.removeAll();
    shown.ifPresent(this::fill);
    notes.setText(
        Widgets.literal(shown.map(bill -> Words.of(Text.join("\n", bill.notes()))).orElse("")));
  }

  private void fill(Bill bill) {
    bill.byHeading()
        .forEach(
            (kind, part) -> {
              TreeItem group =
                  cells(new TreeItem(tree, SWT.NONE), kind.label(), part.extent(), part.cost());
              for (PlanWork work : part.works()) {
                Bill own = new Bill(List.of(work), bill.prices());
                TreeItem item =
                    cells(
                        new TreeItem(group, SWT.NONE),
                        Text.verbatim((work.storey() + " " + work.element()).strip()),
                        work.extent().map(Step::equation).orElse(Text.EMPTY),
                        own.cost());
                work.recipe()
                    .items()
                    .keySet()
                    .forEach(
                        priced ->
                            cells(
                                new TreeItem(item, SWT.NONE),
                                priced.label(),
                                Text.join(
                                    " × ",
                                    List.of(
                                        priced.unit().of(work.amount(priced)),
                                        bill.unitPrice(priced))),
                                own.cost(priced)));
              }
            });
    cells(new TreeItem(tree, SWT.NONE), Words.text("bill.total"), Text.EMPTY, bill.cost())
        .setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    bill.materials()
        .forEach(
            (material, amount) ->
                cells(new TreeItem(tree, SWT.NONE), material.label(), amount, Text.EMPTY));
  }

  private static TreeItem cells(TreeItem item, Text... texts) {
    item.setText(Stream.of(texts).map(Words::of).toArray(String[]::new));
    return item;
  }

  private void column(String key, int style, int pixels) {
    TreeColumn column = new TreeColumn(tree, style);
    column.setText(Words.of(key));
    column.setWidth(pixels);
  }
}
