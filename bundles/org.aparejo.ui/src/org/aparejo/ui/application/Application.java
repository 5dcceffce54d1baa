package org.aparejo.ui.application;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.aparejo.core.command.ExitStatus;
import org.aparejo.core.command.LauncherArguments;
import org.aparejo.model.file.HouseFile;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Starts the workbench on the houses that the command line names. */
@NonNullByDefault({})
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    String[] given = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    List<Path> houses =
        LauncherArguments.unwrap(given).stream()
            .filter(each -> each.toLowerCase(Locale.ROOT).endsWith("." + HouseFile.EXTENSION))
            .map(Path::of)
            .toList();
    Display display = PlatformUI.createDisplay();
    try {
      int status = PlatformUI.createAndRunWorkbench(display, new Advisor(houses));
      return status == PlatformUI.RETURN_OK
          ? EXIT_OK
          : Integer.valueOf(ExitStatus.INTERNAL_ERROR.code());
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }
}
