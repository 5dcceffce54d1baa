package org.aparejo.ui.ide.projects;

import org.aparejo.ui.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.markers.MarkerSupportView;

/** The platform's Problems view, of saved houses' failures. A double click leads to the element. */
@NonNullByDefault({})
public final class ProblemsView extends MarkerSupportView {
  public static final String ID = "org.aparejo.ui.problems";

  public ProblemsView() {
    super("org.aparejo.ui.houseProblems");
  }

  @Override
  @SuppressWarnings("restriction") // It is public, but inherited from an internal class.
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    Widgets.strip(getViewSite());
    // Its menu offers to delete a problem, which would hide a failure and mend nothing.
    ((Viewer) getSite().getSelectionProvider()).getControl().setMenu(null);
  }
}
