package org.aparejo.ui.ide.editor;

import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.ui.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.FormAttachment;
import org.eclipse.swt.layout.FormData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.views.properties.tabbed.ITabDescriptor;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;

/**
 * Moves the tabs of the properties from their side to their top. At the side they would take a
 * quarter of the right column, and leave the values no room.
 */
@NonNullByDefault({})
final class TopTabs {
  private TopTabs() {}

  /** If the platform ever builds the page another way, it is left as it is. */
  static void applyTo(TabbedPropertySheetPage page) {
    scrollerIn(page.getControl()).ifPresent(scroller -> move(page, scroller));
  }

  private static void move(TabbedPropertySheetPage page, ScrolledComposite scroller) {
    Composite holder = scroller.getParent();
    Stream.of(holder.getChildren())
        .filter(sibling -> sibling != scroller)
        .forEach(sideTabs -> sideTabs.setVisible(false));
    ToolBar bar = new ToolBar(holder, SWT.FLAT | SWT.RIGHT);
    for (ITabDescriptor tab : page.getActiveTabs()) {
      ToolItem item = new ToolItem(bar, SWT.RADIO);
      item.setText("  " + tab.getLabel() + "  ");
      item.setSelection(tab == page.getSelectedTab());
      item.addListener(
          SWT.Selection,
          event -> {
            if (item.getSelection()) {
              page.setSelectedTab(tab.getId());
            }
          });
      page.addTabSelectionListener(chosen -> item.setSelection(chosen.getId().equals(tab.getId())));
    }
    FormData across = new FormData();
    across.left = new FormAttachment(0);
    across.right = new FormAttachment(100);
    bar.setLayoutData(across);
    bar.moveAbove(null);
    FormData below = (FormData) scroller.getLayoutData();
    below.left = new FormAttachment(0);
    below.top = new FormAttachment(bar);
    holder.layout();
    scroller.setShowFocusedControl(true);
    keepNarrow(page, scroller);
    page.resizeScrolledComposite();
  }

  /** The page would scroll sideways to give its fields the width that they prefer. */
  private static void keepNarrow(TabbedPropertySheetPage page, ScrolledComposite scroller) {
    boolean[] busy = {false};
    Runnable narrow =
        Widgets.deferred(
            scroller,
            0,
            () -> {
              busy[0] = true;
              // Narrowed first, so that the height is measured with the columns that then fit.
              scroller.setMinWidth(0);
              page.resizeScrolledComposite();
              scroller.setMinWidth(0);
              busy[0] = false;
            });
    Listener whenTooWide =
        event -> {
          if (!busy[0] && scroller.getMinWidth() > scroller.getClientArea().width) {
            narrow.run();
          }
        };
    scroller.getContent().addListener(SWT.Resize, whenTooWide);
    scroller.addListener(SWT.Resize, whenTooWide);
  }

  private static Optional<ScrolledComposite> scrollerIn(Control control) {
    if (control instanceof ScrolledComposite scroller) {
      return Optional.of(scroller).filter(each -> each.getLayoutData() instanceof FormData);
    }
    return Stream.of(control instanceof Composite parent ? parent.getChildren() : new Control[0])
        .flatMap(child -> scrollerIn(child).stream())
        .findFirst();
  }
}
