package org.aparejo.ui.pages;

import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;

/** A column of forms that scrolls when it is taller than its place. */
final class Panel {
  final Composite body;
  private final ScrolledComposite scroller;

  Panel(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    body = Widgets.grid(scroller, 1, 10, true);
    scroller.setContent(body);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> reflow());
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(scroller);
  }

  void heading(String key) {
    Widgets.label(body, Words.of(key)).setFont(JFaceResources.getBannerFont());
  }

  void reflow() {
    body.layout(true, true);
    scroller.setMinHeight(body.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
  }
}
