package org.aparejo.ui.ide.projects;

import org.aparejo.ui.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.actions.ActionGroup;
import org.eclipse.ui.navigator.CommonNavigator;

/** The Project Explorer, without the platform's filters, working sets and their dialogs. */
@NonNullByDefault({})
public final class ProjectsView extends CommonNavigator {
  public static final String ID = "org.aparejo.ui.projects";

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    Widgets.strip(getViewSite());
    getCommonViewer().expandToLevel(2);
  }

  @Override
  protected ActionGroup createCommonActionGroup() {
    return new ActionGroup() {};
  }
}
