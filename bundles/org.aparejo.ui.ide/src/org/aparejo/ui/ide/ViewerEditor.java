package org.aparejo.ui.ide;

import org.aparejo.ui.Icons;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;

/** An editor that holds nothing to save. */
@NonNullByDefault({})
public abstract class ViewerEditor extends EditorPart {
  /** An editor must have an input. This one is forgotten when the workbench closes. */
  public record Input<T>(String name, T subject) implements IEditorInput {
    @Override
    public boolean exists() {
      return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return Icons.of("aparejo");
    }

    @Override
    public String getName() {
      return name;
    }

    @Override
    public IPersistableElement getPersistable() {
      return null;
    }

    @Override
    public String getToolTipText() {
      return name;
    }

    @Override
    public <A> A getAdapter(Class<A> type) {
      return null;
    }
  }

  protected static void open(IWorkbenchPage page, String editorId, Input<?> input) {
    try {
      page.openEditor(input, editorId);
    } catch (PartInitException e) {
      Texts.complain("open.failed", e);
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // It is never dirty.
  }

  @Override
  public void doSaveAs() {
    // That is not allowed.
  }
}
