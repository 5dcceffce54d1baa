package org.aparejo.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.loader.LauncherArguments;
import org.aparejo.core.runner.Runner;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Runs one command inside Equinox, with no display. */
@NonNullByDefault({})
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) {

    String[] given = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    // Unlike System.out, this tells when the disk is full or the pipe is closed.
    OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
    Version version = FrameworkUtil.getBundle(Application.class).getVersion();
    return new Shell(new Runner(Contributions.installed()), version.toString(), out, System.err)
        .run(LauncherArguments.unwrap(given))
        .code();
  }

  @Override
  public void stop() {
    // A command runs to its end.
  }
}
