package org.aparejo.ui;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Plain tables of text, which are refilled cell by cell so that they keep their place. */
public final class Tables {
  private Tables() {}

  public static Table create(Composite parent, List<String> headKeys, int... weights) {
    return create(parent, SWT.NONE, headKeys, weights);
  }

  public static Table create(Composite parent, int style, List<String> headKeys, int... weights) {
    Composite holder = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(holder);
    TableColumnLayout layout = new TableColumnLayout();
    holder.setLayout(layout);
    Table table = new Table(holder, SWT.FULL_SELECTION | SWT.SINGLE | style);
    table.setHeaderVisible(true);
    for (int i = 0; i < weights.length; i++) {
      TableColumn column = new TableColumn(table, SWT.NONE);
      column.setText(Words.of(headKeys.get(i)));
      layout.setColumnData(column, new ColumnWeightData(weights[i]));
    }
    return table;
  }

  public static void fill(Table table, List<List<String>> rows) {
    table.setItemCount(rows.size());
    for (int row = 0; row < rows.size(); row++) {
      TableItem item = table.getItem(row);
      if (!rows.get(row).equals(item.getData())) {
        item.setData(rows.get(row));
        item.setText(rows.get(row).toArray(String[]::new));
      }
    }
  }
}
