package org.aparejo.ui.ide.prices;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.cost.PriceDraft;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Text;

/** One tab of the price editor: a field for each entry, with what it comes to or what is wrong. */
@NonNullByDefault({})
final class PricePage {
  private static final int FIGURE_PIXELS = 95;

  private record Line(PriceDraft.Entry entry, Label value, Label remark) {}

  private final PriceDraft draft;
  private final ScrolledComposite scroller;
  private final Composite form;
  private final List<Line> lines = new ArrayList<>();

  PricePage(
      TabFolder tabs,
      String key,
      PriceDraft draft,
      List<PriceDraft.Entry> entries,
      Runnable changed) {
    this.draft = draft;
    scroller = new ScrolledComposite(tabs, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    form = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(6).spacing(12, 2).applyTo(form);
    Stream.of("name", "quantity", "unit", "typed", "value", "source")
        .forEach(
            column ->
                head(
                    key.equals("rates") && column.equals("quantity")
                        ? ""
                        : PriceTexts.of("column." + column)));
    entries.forEach(entry -> line(entry, changed));
    scroller.setContent(form);
    scroller.addListener(SWT.Resize, event -> fit());
    TabItem tab = new TabItem(tabs, SWT.NONE);
    tab.setText(PriceTexts.of("tab." + key));
    tab.setControl(scroller);
  }

  void refresh() {
    boolean reworded = false;
    for (Line line : lines) {
      PriceDraft.Shown shown = draft.shown(line.entry());
      set(line.value(), Words.of(shown.value()));
      if (set(line.remark(), Words.of(shown.remark()))) {
        line.remark()
            .setForeground(
                shown.refused() ? form.getDisplay().getSystemColor(SWT.COLOR_RED) : null);
        reworded = true;
      }
    }
    if (reworded) {
      fit();
      form.layout();
    }
  }

  private void head(String title) {
    Label label = Widgets.label(form, title);
    label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    Widgets.unthemed(label);
  }

  private void line(PriceDraft.Entry entry, Runnable changed) {
    Widgets.label(form, Words.of(entry.label()))
        .setToolTipText(Widgets.literal(Words.of(entry.scope())));
    figure().setText(Words.of(entry.quantity()));
    Widgets.label(form, Words.of(entry.unit()));
    Text field = Widgets.input(form);
    GridDataFactory.swtDefaults().hint(FIGURE_PIXELS, SWT.DEFAULT).applyTo(field);
    field.setText(entry.cell());
    field.addListener(
        SWT.Modify,
        event -> {
          draft.type(entry, field.getText());
          changed.run();
        });
    Label value = figure();
    Label remark = Widgets.paragraph(form, "");
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(FIGURE_PIXELS, SWT.DEFAULT)
        .applyTo(remark);
    Widgets.unthemed(remark);
    lines.add(new Line(entry, value, remark));
  }

  private Label figure() {
    Label label = new Label(form, SWT.RIGHT);
    GridDataFactory.swtDefaults().hint(FIGURE_PIXELS - 25, SWT.DEFAULT).applyTo(label);
    return label;
  }

  private void fit() {
    scroller.setMinHeight(
        form.computeSize(Math.max(1, scroller.getClientArea().width), SWT.DEFAULT).y);
  }

  /** Whether that changed it. */
  private static boolean set(Label label, String text) {
    boolean differs = !label.getText().equals(Widgets.literal(text));
    if (differs) {
      label.setText(Widgets.literal(text));
    }
    return differs;
  }
}
