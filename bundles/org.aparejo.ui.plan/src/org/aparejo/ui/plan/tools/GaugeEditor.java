package org.aparejo.ui.plan.tools;

import java.util.List;
import org.aparejo.base.geometry.Point;
import org.aparejo.editing.Edit;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.plan.canvas.DrawingViewer;
import org.aparejo.ui.plan.canvas.Marks;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** A small field over a dimension, for its new value. */
final class GaugeEditor {
  private static final int WIDTH_PIXELS = 70;

  private GaugeEditor() {}

  static void open(HouseSession session, DrawingViewer viewer, Stage.Gauge gauge) {
    Composite canvas = (Composite) viewer.getControl();
    Text text = new Text(canvas, SWT.BORDER | SWT.CENTER);
    String shown = Lengths.of(session).figure(gauge.line().length());
    text.setText(shown);
    int height = text.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    Point at = gauge.line().middle();
    text.setBounds(
        viewer.lens().x(at) - WIDTH_PIXELS / 2,
        viewer.lens().y(at) - height / 2,
        WIDTH_PIXELS,
        height);
    Runnable close = Widgets.deferred(text, 0, text::dispose);
    text.addListener(
        SWT.DefaultSelection,
        event -> {
          String typed = text.getText();
          // The figure is rounded, so taking it as it stands would move the wall.
          if (typed.equals(shown)
              || session.apply(change(gauge, typed, Lengths.of(session))).isPresent()) {
            canvas.forceFocus();
          } else {
            viewer.showFeedback(new Marks(List.of(), List.of(at), session.refusal()));
          }
        });
    text.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            canvas.forceFocus();
          }
        });
    text.addListener(SWT.FocusOut, event -> close.run());
    text.selectAll();
    text.setFocus();
  }

  private static Edit change(Stage.Gauge gauge, String typed, Lengths lengths) {
    return new Edit(
        language -> Texts.of("gauge"),
        () -> gauge.change().apply(lengths.read(typed)).change().get());
  }
}
