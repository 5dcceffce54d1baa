package org.aparejo.ui.ide.projects;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.ui.Widgets;
import org.eclipse.core.resources.IResource;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerComparator;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TreeItem;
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
    getCommonViewer()
        .setComparator(
            new ViewerComparator() {
              @Override
              public int compare(Viewer viewer, Object one, Object other) {
                // By name: the label starts with the verdict's sign, which comes later and changes.
                return ((IResource) one)
                    .getName()
                    .compareToIgnoreCase(((IResource) other).getName());
              }
            });
    getCommonViewer().expandToLevel(2);
  }

  /** A project that gets its first house opens to show it. */
  static void refresh(TreeViewer viewer) {
    List<Object> filled =
        Stream.of(viewer.getTree().getItems())
            .filter(item -> item.getItemCount() > 0)
            .map(TreeItem::getData)
            .toList();
    viewer.refresh();
    Stream.of(Projects.root().getProjects())
        .filter(project -> !filled.contains(project))
        .forEach(project -> viewer.expandToLevel(project, 1));
  }

  @Override
  protected ActionGroup createCommonActionGroup() {
    return new ActionGroup() {};
  }
}
