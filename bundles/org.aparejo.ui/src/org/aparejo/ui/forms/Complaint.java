package org.aparejo.ui.forms;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.core.finding.Verdict;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Says under a field of a form why its value was refused. It takes no room until then. */
final class Complaint {
  private final Control field;
  private Optional<Label> label = Optional.empty();

  Complaint(Control field) {
    this.field = field;
  }

  void show(String reason) {
    clear();
    Composite form = field.getParent();
    int columns = ((GridLayout) form.getLayout()).numColumns;
    List<Control> cells =
        Stream.of(form.getChildren())
            .filter(each -> !(each.getData() instanceof Complaint))
            .toList();
    Control lastOfLine =
        cells.get(Math.min(cells.size(), (cells.indexOf(field) / columns + 1) * columns) - 1);
    Label words = Widgets.paragraph(form, "✗ " + reason);
    words.setData(this);
    Widgets.unthemed(words);
    words.setForeground(Palette.colour(Verdict.FAIL));
    ((GridData) words.getLayoutData()).horizontalSpan = columns;
    words.moveBelow(lastOfLine);
    label = Optional.of(words);
    form.getShell().layout(new Control[] {words});
    reveal(words);
  }

  void clear() {
    label
        .filter(words -> !words.isDisposed())
        .ifPresent(
            words -> {
              words.dispose();
              field.requestLayout();
            });
    label = Optional.empty();
  }

  private static void reveal(Label words) {
    for (Composite at = words.getParent(); at != null; at = at.getParent()) {
      if (at instanceof ScrolledComposite scroller && scroller.getContent() != null) {
        scroller.setMinHeight(
            scroller.getContent().computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
        scroller.showControl(words);
        return;
      }
    }
  }
}
