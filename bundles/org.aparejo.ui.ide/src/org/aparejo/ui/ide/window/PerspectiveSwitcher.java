package org.aparejo.ui.ide.window;

import org.aparejo.ui.Widgets;
import org.aparejo.ui.ide.Texts;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;

/** One button that names the perspective, and lists the others. */
@NonNullByDefault({})
final class PerspectiveSwitcher extends PerspectiveAdapter {
  private final ToolItem item;

  PerspectiveSwitcher(Composite parent, IWorkbenchWindow window) {
    ToolBar bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
    item = new ToolItem(bar, SWT.PUSH);
    item.setToolTipText(Texts.of("tool.perspective"));
    ViewMenu views = new ViewMenu(window);
    MenuManager choices =
        Widgets.menu(
            "",
            list -> {
              views.fillPerspectives(list);
              list.add(new Separator());
              views.addReset(list);
            });
    Menu menu = choices.createContextMenu(bar);
    item.addListener(
        SWT.Selection,
        event -> {
          Rectangle bounds = item.getBounds();
          menu.setLocation(bar.toDisplay(bounds.x, bounds.y + bounds.height));
          menu.setVisible(true);
        });
    window.addPerspectiveListener(this);
    bar.addDisposeListener(event -> window.removePerspectiveListener(this));
    perspectiveActivated(window.getActivePage(), window.getActivePage().getPerspective());
  }

  @Override
  public void perspectiveActivated(IWorkbenchPage page, IPerspectiveDescriptor perspective) {
    item.setText((perspective == null ? "" : Widgets.literal(perspective.getLabel())) + " ▾");
    item.getParent().getParent().layout();
  }
}
