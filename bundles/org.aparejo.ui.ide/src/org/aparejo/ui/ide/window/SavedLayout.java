package org.aparejo.ui.ide.window;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.text.Language;
import org.aparejo.ui.Settings;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * The platform saves the window's layout with the names of its views and perspectives. So a layout
 * is only good for the language, the build and the plug-ins that it was saved with.
 */
final class SavedLayout {
  private SavedLayout() {}

  /** To be called before the workbench is made. */
  static void dropIfOutdated() {
    Path file = Settings.stateFolder().resolve("layout-for");
    String now = circumstances();
    boolean outdated = true;
    try {
      outdated = !Files.exists(file) || !Files.readString(file).equals(now);
      Files.writeString(file, now);
    } catch (IOException e) {
      ILog.of(SavedLayout.class).warn("The window's layout is not kept", e);
    }
    System.setProperty("clearPersistedState", Boolean.toString(outdated));
  }

  private static String circumstances() {
    Bundle own = FrameworkUtil.getBundle(SavedLayout.class);
    String withViews =
        Stream.of(
                Platform.getExtensionRegistry()
                    .getExtensionPoint("org.eclipse.ui.views")
                    .getExtensions())
            .map(IExtension::getNamespaceIdentifier)
            .sorted()
            .collect(Collectors.joining(" "));
    return String.join(
        "\n",
        Language.ofSystem().code(),
        Platform.getNL(),
        own.getVersion() + " " + own.getLastModified(),
        withViews);
  }
}
