package org.aparejo.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.aparejo.base.text.Language;
import org.aparejo.editing.fields.Notation;
import org.aparejo.editing.fields.Units;
import org.aparejo.editing.files.Recovery;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** The user's preferences, and where the workbench keeps its own files. */
public final class Settings {
  private static final Preferences STORE = InstanceScope.INSTANCE.getNode("org.aparejo.ui");

  private Settings() {}

  public static Path stateFolder() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(Settings.class)).toPath();
  }

  public static Recovery recovery() {
    return new Recovery(stateFolder().resolve("unsaved"));
  }

  public static Notation notation() {
    return new Notation(
        STORE.getBoolean("kgf", false) ? Units.KGF_CM : Units.SI, Language.ofSystem());
  }

  /**
   * The language is for the next start. The launcher reads it, so it has a plain file of its own.
   */
  public static void save(Units units, Language language) throws IOException {
    STORE.putBoolean("kgf", units == Units.KGF_CM);
    try {
      STORE.flush();
    } catch (BackingStoreException e) {
      throw new IOException(e);
    }
    Files.writeString(languageFile(), language.code());
  }

  public static Language nextLanguage() {
    try {
      return Language.of(Files.readString(languageFile()).strip()).orElse(Language.ofSystem());
    } catch (IOException notChosen) {
      return Language.ofSystem();
    }
  }

  private static Path languageFile() {
    return stateFolder().resolve("language");
  }
}
