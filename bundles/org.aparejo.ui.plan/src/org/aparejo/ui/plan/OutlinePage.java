package org.aparejo.ui.plan;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Sketch;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.forms.PartsTree;
import org.aparejo.ui.paint.Lens;
import org.aparejo.ui.paint.Painter;
import org.aparejo.ui.plan.canvas.DrawingViewer;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/** The tree of the whole house, over a thumbnail of the plan that pans it. */
@NonNullByDefault({})
public final class OutlinePage extends org.eclipse.ui.part.Page implements IContentOutlinePage {
  private static final int SETTLE_MS = 120;

  private final HouseSession session;
  private final DrawingViewer plan;
  private final Lens lens = new Lens();
  private SashForm halves;
  private PartsTree tree;

  public OutlinePage(HouseSession session, PlanPage page) {
    this.session = session;
    plan = page.viewer();
  }

  @Override
  public void createControl(Composite parent) {
    halves = new SashForm(parent, SWT.VERTICAL);
    tree = new PartsTree(Widgets.grid(halves, 1, 0, true), session, () -> List.of(session.house()));
    tree.viewer().expandToLevel(2);
    Runnable refresh = Widgets.deferred(halves, SETTLE_MS, tree::refresh);
    session.follow(
        halves,
        changed -> {
          if (changed.contains(Aspect.SELECTION)) {
            refresh.run();
          }
        });

    Canvas thumbnail = new Canvas(halves, SWT.DOUBLE_BUFFERED);
    thumbnail.addPaintListener(event -> paint(event.gc, thumbnail));
    Listener pan =
        event -> {
          if (event.button == 1 || (event.stateMask & SWT.BUTTON1) != 0) {
            plan.centreOn(lens.at(event.x, event.y));
            thumbnail.redraw();
          }
        };
    thumbnail.addListener(SWT.MouseDown, pan);
    thumbnail.addListener(SWT.MouseMove, pan);
    plan.watch(thumbnail, Widgets.deferred(thumbnail, SETTLE_MS, thumbnail::redraw));
    halves.setWeights(68, 32);
  }

  private void paint(GC gc, Canvas thumbnail) {
    gc.setBackground(Palette.PAPER);
    gc.fillRectangle(thumbnail.getClientArea());
    Drawing elements =
        new Drawing(
            plan.drawing().sketches().stream()
                .filter(sketch -> !sketch.element().isEmpty())
                .toList());
    if (elements.box().isPresent() && plan.getControl() != null) {
      lens.fit(elements.box().get(), thumbnail.getSize().x, thumbnail.getSize().y, 8);
      Sketch window = new Sketch("", List.of(Previews.outline(plan.window().outline().corners())));
      Painter.sketch(
          gc,
          new Drawing(Stream.concat(elements.sketches().stream(), Stream.of(window)).toList()),
          lens);
    }
  }

  @Override
  public Control getControl() {
    return halves;
  }

  @Override
  public void setFocus() {
    tree.viewer().getControl().setFocus();
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    tree.viewer().addSelectionChangedListener(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    tree.viewer().removeSelectionChangedListener(listener);
  }

  @Override
  public ISelection getSelection() {
    return tree.viewer().getSelection();
  }

  @Override
  public void setSelection(ISelection selection) {
    tree.viewer().setSelection(selection);
  }
}
