package org.aparejo.ui.ide.window;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.loader.PluginFault;
import org.aparejo.ui.Settings;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.ide.projects.Projects;
import org.aparejo.ui.ide.projects.SavedFindings;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;

/** Opens the window, and in it the houses that were asked for or left unsaved. */
@NonNullByDefault({})
final class Advisor extends WorkbenchAdvisor {
  private static final int POLL_MS = 500;

  /** The house comes first; the projects' verdicts can wait this long. */
  private static final int PROJECTS_DELAY_MS = 800;

  private final List<Path> houses;
  private final Requests requests;

  Advisor(List<Path> houses, Requests requests) {
    this.houses = houses;
    this.requests = requests;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    IDE.registerAdapters();
    for (String name :
        List.of(IDE.SharedImages.IMG_OBJ_PROJECT, IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED)) {
      configurer.declareImage(
          name,
          configurer
              .getWorkbench()
              .getSharedImages()
              .getImageDescriptor(ISharedImages.IMG_OBJ_FOLDER),
          true);
    }
    try {
      Projects.defaultFolder();
    } catch (CoreException e) {
      ILog.of(Advisor.class).log(e.getStatus());
    }
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ASSESS;
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return Projects.root();
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    return new WindowAdvisor(configurer);
  }

  @Override
  public void postStartup() {
    List<Path> wanted = new ArrayList<>();
    try {
      wanted.addAll(Settings.recovery().pending());
    } catch (IOException e) {
      ILog.of(Advisor.class).error("Unsaved work could not be looked for", e);
    }
    wanted.addAll(houses);
    wanted.forEach(house -> Projects.open(window().getActivePage(), house));
    if (wanted.isEmpty()) {
      StartEditor.open(window().getActivePage());
    }
    Runnable watchProjects =
        () -> {
          SavedFindings.start();
          // Another program may have changed a house while the window was behind it.
          window().getShell().addListener(SWT.Activate, event -> SavedFindings.lookAgain());
        };
    Widgets.deferred(window().getShell(), PROJECTS_DELAY_MS, watchProjects).run();
    poll();
    List<PluginFault> faults = Contributions.installed().faults();
    if (!faults.isEmpty()) {
      Widgets.deferred(
              window().getShell(),
              0,
              () ->
                  MessageDialog.openWarning(
                      window().getShell(),
                      "Aparejo",
                      Widgets.literal(
                          Words.of(
                              Text.join("\n\n", faults.stream().map(PluginFault::text).toList())))))
          .run();
    }
  }

  /** Only the layout is kept: the next start opens what it is asked for, or was left unsaved. */
  @Override
  public boolean preShutdown() {
    return Stream.of(getWorkbenchConfigurer().getWorkbench().getWorkbenchWindows())
        .allMatch(window -> window.getActivePage().closeAllEditors(true));
  }

  @Override
  public void postShutdown() {
    SavedFindings.stop();
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      ILog.of(Advisor.class).log(e.getStatus());
    }
  }

  private void poll() {
    if (getWorkbenchConfigurer().getWorkbench().getWorkbenchWindowCount() == 0) {
      return;
    }
    try {
      for (List<Path> request : requests.take()) {
        request.forEach(house -> Projects.open(window().getActivePage(), house));
        window().getShell().setMinimized(false);
        window().getShell().forceActive();
      }
      Display.getCurrent().timerExec(POLL_MS, this::poll);
    } catch (IOException e) {
      ILog.of(Advisor.class).error("Requests from a second start cannot be read", e);
    }
  }

  private IWorkbenchWindow window() {
    return getWorkbenchConfigurer().getWorkbench().getWorkbenchWindows()[0];
  }
}
