package org.aparejo.ui.session;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** A house's file, anywhere on disk. */
@NonNullByDefault({})
public record HouseInput(Path file) implements IEditorInput {
  private static final String EDITOR = "org.aparejo.ui.editor";

  public HouseInput {
    file = file.toAbsolutePath().normalize();
  }

  public IEditorPart open(IWorkbenchPage page) throws PartInitException {
    return page.openEditor(this, EDITOR);
  }

  @Override
  public boolean exists() {
    return Files.exists(file);
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return null;
  }

  @Override
  public String getName() {
    return String.valueOf(file.getFileName());
  }

  @Override
  public IPersistableElement getPersistable() {
    return null;
  }

  @Override
  public String getToolTipText() {
    return file.toString();
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return null;
  }
}
