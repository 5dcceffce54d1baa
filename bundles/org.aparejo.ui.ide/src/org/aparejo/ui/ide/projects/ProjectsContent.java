package org.aparejo.ui.ide.projects;

import java.util.stream.Stream;
import org.aparejo.ui.Widgets;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** The projects, their folders and their files, but for hidden ones. */
@NonNullByDefault({})
public final class ProjectsContent implements ITreeContentProvider {
  private static final int SETTLE_MS = 150;

  private IResourceChangeListener listener = event -> {};

  @Override
  public void inputChanged(Viewer viewer, Object oldInput, Object newInput) {
    dispose();
    if (newInput != null) {
      Control tree = viewer.getControl();
      Display display = tree.getDisplay();
      Runnable refresh =
          Widgets.deferred(tree, SETTLE_MS, () -> ProjectsView.refresh((TreeViewer) viewer));
      listener =
          event -> {
            if (SavedFindings.touchesFiles(event.getDelta()) && !display.isDisposed()) {
              display.asyncExec(refresh);
            }
          };
      ResourcesPlugin.getWorkspace()
          .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    }
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
  }

  @Override
  public Object[] getElements(Object input) {
    return getChildren(input);
  }

  @Override
  public Object[] getChildren(Object parent) {
    try {
      return parent instanceof IContainer folder && folder.isAccessible()
          ? Stream.of(folder.members())
              .filter(member -> !member.getName().startsWith("."))
              .toArray()
          : new Object[0];
    } catch (CoreException goneMeanwhile) {
      return new Object[0];
    }
  }

  @Override
  public Object getParent(Object element) {
    return element instanceof IResource resource ? resource.getParent() : null;
  }

  @Override
  public boolean hasChildren(Object element) {
    return getChildren(element).length > 0;
  }
}
