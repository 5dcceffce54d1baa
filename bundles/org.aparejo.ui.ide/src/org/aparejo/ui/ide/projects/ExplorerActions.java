package org.aparejo.ui.ide.projects;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aparejo.model.file.HouseFile;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.ide.Texts;
import org.aparejo.ui.ide.editor.HouseEditor;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.navigator.CommonActionProvider;
import org.eclipse.ui.navigator.ICommonActionConstants;
import org.eclipse.ui.navigator.ICommonMenuConstants;

/** The Project Explorer's menu, with only what a folder of houses needs. */
@NonNullByDefault({})
public final class ExplorerActions extends CommonActionProvider {
  @Override
  public void fillActionBars(IActionBars bars) {
    bars.setGlobalActionHandler(
        ICommonActionConstants.OPEN,
        selected().filter(IFile.class::isInstance).isPresent()
            ? action("explorer.open", this::open)
            : null);
  }

  @Override
  public void fillContextMenu(IMenuManager menu) {
    Optional<Path> folder =
        selected()
            .map(
                resource ->
                    (resource instanceof IContainer ? resource : resource.getParent())
                        .getLocation()
                        .toPath());
    Stream.of(
            Widgets.action(Texts.of("menu.new"), true, () -> NewHouseWizard.open(page(), folder)),
            Widgets.action(Texts.of("menu.newProject"), true, ExplorerActions::newProject),
            action("explorer.rename", this::rename),
            action("explorer.delete", this::delete),
            Widgets.action(Texts.of("explorer.refresh"), true, SavedFindings::lookAgain))
        .forEach(action -> menu.appendToGroup(ICommonMenuConstants.GROUP_NEW, action));
  }

  public static void newProject() {
    askName(Texts.of("project.name"), "", IResource.PROJECT)
        .ifPresent(name -> attempt(monitor -> Projects.project(name)));
  }

  private IAction action(String key, Consumer<IResource> work) {
    Optional<IResource> resource = selected();
    return Widgets.action(Texts.of(key), resource.isPresent(), () -> resource.ifPresent(work));
  }

  private Optional<IResource> selected() {
    Object first = getActionSite().getStructuredViewer().getStructuredSelection().getFirstElement();
    return first instanceof IResource resource ? Optional.of(resource) : Optional.empty();
  }

  private void open(IResource resource) {
    Path file = resource.getLocation().toPath();
    if (HouseFile.EXTENSION.equalsIgnoreCase(resource.getFileExtension())) {
      Projects.open(page(), file);
    } else if (file.toString().matches("(?i).*\\.(jpe?g|png|pdf)")) {
      Program.launch(file.toString());
    }
  }

  private void rename(IResource resource) {
    String ending =
        resource instanceof IFile && resource.getFileExtension() != null
            ? "." + resource.getFileExtension()
            : "";
    String stem = resource.getName().substring(0, resource.getName().length() - ending.length());
    askName(Texts.of("explorer.name"), stem, resource.getType())
        .filter(name -> !name.equals(stem) && closeEditorsOn(resource))
        .ifPresent(
            name ->
                attempt(
                    monitor ->
                        resource.move(
                            resource.getFullPath().removeLastSegments(1).append(name + ending),
                            false,
                            monitor)));
  }

  private void delete(IResource resource) {
    String question = Widgets.literal(Texts.of("explorer.confirm", resource.getName()));
    if (MessageDialog.openConfirm(Display.getCurrent().getActiveShell(), "Aparejo", question)
        && closeEditorsOn(resource)) {
      attempt(monitor -> resource.delete(IResource.KEEP_HISTORY, monitor));
    }
  }

  /** False if the user would rather keep one open. */
  private static boolean closeEditorsOn(IResource resource) {
    IEditorReference[] editors =
        Stream.of(page().getEditorReferences())
            .filter(
                each ->
                    each.getEditor(true) instanceof HouseEditor editor
                        && editor
                            .session()
                            .keeper()
                            .stored()
                            .file()
                            .startsWith(resource.getLocation().toPath()))
            .toArray(IEditorReference[]::new);
    return page().closeEditors(editors, true);
  }

  private static Optional<String> askName(String prompt, String initial, int type) {
    IInputValidator valid =
        name ->
            ResourcesPlugin.getWorkspace().validateName(name.strip(), type).isOK()
                ? null
                : Texts.of("explorer.badName");
    InputDialog dialog =
        new InputDialog(Display.getCurrent().getActiveShell(), "Aparejo", prompt, initial, valid);
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
  }

  private static void attempt(ICoreRunnable work) {
    try {
      work.run(new NullProgressMonitor());
    } catch (CoreException e) {
      Texts.complain("explorer.failed", e);
    }
  }

  private static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
  }
}
