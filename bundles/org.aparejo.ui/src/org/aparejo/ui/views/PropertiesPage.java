package org.aparejo.ui.views;

import org.aparejo.ui.session.HouseSession;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;

/**
 * The tabbed properties of one house. Its input is the session, whose selection the tabs follow.
 */
@NonNullByDefault({})
public final class PropertiesPage extends TabbedPropertySheetPage {
  private final IWorkbenchPart editor;
  private final ISelection input;

  public PropertiesPage(IWorkbenchPart editor, HouseSession session) {
    super(() -> "org.aparejo.ui.properties", false);
    this.editor = editor;
    input = new StructuredSelection(session);
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    selectionChanged(editor, input);
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    super.selectionChanged(editor, input);
  }
}
