package org.aparejo.ui.ide.window;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.aparejo.core.command.ExitStatus;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.loader.LauncherArguments;
import org.aparejo.model.file.HouseFile;
import org.aparejo.ui.ide.Texts;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/**
 * Starts the workbench on the houses that the command line names, or hands them to one that runs.
 */
@NonNullByDefault({})
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) throws IOException {
    String[] given = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    List<Path> houses =
        LauncherArguments.unwrap(given).stream()
            .filter(each -> each.toLowerCase(Locale.ROOT).endsWith("." + HouseFile.EXTENSION))
            .map(each -> Path.of(each).toAbsolutePath())
            .toList();
    Location workspace = Platform.getInstanceLocation();
    Requests requests = new Requests(Platform.getLocation().toPath().resolve(".metadata/requests"));
    if (!workspace.lock()) {
      requests.post(houses);
      System.err.writeBytes((Texts.of("running") + "\n").getBytes(StandardCharsets.UTF_8));
      return EXIT_OK;
    }
    System.setProperty(
        "org.eclipse.swt.internal.gtk.cssFile",
        FileLocator.toFileURL(FrameworkUtil.getBundle(Application.class).getEntry("compact.css"))
            .getPath());
    // Before the workbench reads the registry, so that it sees the plug-ins' views.
    Contributions.installed();
    SavedLayout.dropIfOutdated();
    Display display = PlatformUI.createDisplay();
    try {
      int status = PlatformUI.createAndRunWorkbench(display, new Advisor(houses, requests));
      return status == PlatformUI.RETURN_OK
          ? EXIT_OK
          : Integer.valueOf(ExitStatus.INTERNAL_ERROR.code());
    } finally {
      display.dispose();
      workspace.release();
    }
  }

  @Override
  public void stop() {
    // The process is being ended. Closing would ask about unsaved work, which its copy keeps safe.
  }
}
