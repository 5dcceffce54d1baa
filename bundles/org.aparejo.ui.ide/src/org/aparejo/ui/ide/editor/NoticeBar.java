package org.aparejo.ui.ide.editor;

import java.util.Optional;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.session.Notice;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A strip over the pages that tells what has happened to the file. */
final class NoticeBar {
  private static final Color AMBER = new Color(255, 243, 200);

  private final Composite bar;
  private Optional<Notice> shown = Optional.empty();

  NoticeBar(Composite parent) {
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 4).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(bar);
    bar.addPaintListener(
        event -> {
          event.gc.setBackground(AMBER);
          event.gc.fillRectangle(bar.getClientArea());
        });
  }

  void show(Optional<Notice> notice) {
    if (notice.equals(shown)) {
      return;
    }
    shown = notice;
    Widgets.clear(bar);
    notice.ifPresent(
        each -> {
          Label text = Widgets.paragraph(bar, each.text());
          ((GridData) text.getLayoutData()).verticalAlignment = SWT.CENTER;
          Widgets.unthemed(text);
          text.setBackground(AMBER);
          each.choices()
              .forEach(
                  choice ->
                      Widgets.button(
                          bar, choice.label(), Widgets.deferred(bar, 0, choice.action())));
        });
    ((GridData) bar.getLayoutData()).exclude = notice.isEmpty();
    bar.setVisible(notice.isPresent());
    bar.getParent().layout(true, true);
  }
}
