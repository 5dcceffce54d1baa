package org.aparejo.ui.ide.projects;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.loader.Slot;
import org.aparejo.editing.files.StoredHouse;
import org.aparejo.model.casa.House;
import org.aparejo.model.file.HouseFile;
import org.aparejo.ui.ide.Texts;
import org.aparejo.ui.ide.editor.HouseEditor;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;

/** Houses in and out of the workspace. No project is ever asked for: one is made when needed. */
public final class Projects {
  private Projects() {}

  public static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  /** Made if need be. */
  public static IProject project(String name) throws CoreException {
    IProject project = root().getProject(name);
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    return project;
  }

  /** Where a new house goes unless another place is chosen. */
  public static Path defaultFolder() throws CoreException {
    IProject[] all = root().getProjects();
    return (all.length == 0 ? project(Texts.of("project.first")) : all[0]).getLocation().toPath();
  }

  /**
   * Saves a house under a name that nothing in the folder has, and opens it. One that names no
   * method gets the first.
   */
  public static void create(IWorkbenchPage page, Path folder, String name, House house)
      throws IOException, BadInputException {
    String safe = name.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-").replaceFirst("^\\.", "-");
    Path file = StoredHouse.unusedLike(folder.resolve(safe + "." + HouseFile.EXTENSION));
    if (house.getMethods().isEmpty()) {
      house.getMethods().add(Contributions.installed().ids(Slot.METHOD).get(0));
    }
    HouseFile.save(house, file);
    open(page, file);
  }

  public static Optional<HouseEditor> open(IWorkbenchPage page, Path file) {
    try {
      return Optional.of(page.openEditor(inputOf(file), HouseEditor.ID))
          .filter(HouseEditor.class::isInstance)
          .map(HouseEditor.class::cast);
    } catch (PartInitException e) {
      Texts.complain("open.failed", e);
      return Optional.empty();
    }
  }

  /** It also tells the workspace that a file of its own may have changed. */
  public static IEditorInput inputOf(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    IFile member = root().getFileForLocation(IPath.fromPath(absolute));
    if (member != null && member.getProject().isOpen()) {
      try {
        member.refreshLocal(IResource.DEPTH_ZERO, null);
        return new FileEditorInput(member);
      } catch (CoreException e) {
        ILog.of(Projects.class).log(e.getStatus());
      }
    }
    return new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(absolute.toUri()));
  }
}
