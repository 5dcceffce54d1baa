package org.aparejo.core.loader;

import java.util.Optional;
import org.aparejo.base.text.Text;
import org.aparejo.core.internal.Texts;

/**
 * A plug-in that is installed but cannot work.
 *
 * @param plugin its symbolic name, or its file's if it has none
 * @param declarations its {@code plugin.xml}; empty where that cannot be read
 */
public record PluginFault(String plugin, Text reason, Optional<String> declarations) {
  public Text text() {
    return Texts.of("plugin.fault", plugin, reason);
  }

  /** Whether it may have been meant to add rules to the method. No house then passes by that. */
  public boolean concerns(String method) {
    return declarations.map(xml -> xml.contains(method)).orElse(true);
  }
}
