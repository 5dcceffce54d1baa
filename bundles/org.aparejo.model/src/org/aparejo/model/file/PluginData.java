package org.aparejo.model.file;

import java.util.Optional;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Extensible;
import org.aparejo.model.casa.PluginDatum;

/** The values that plug-ins keep on the house and its parts. */
public final class PluginData {
  private PluginData() {}

  public static Optional<String> get(Extensible owner, String plugin, String key) {
    return find(owner, plugin, key).map(PluginDatum::getValue);
  }

  /** With no value, it is taken out. */
  public static void set(Extensible owner, String plugin, String key, Optional<String> value) {
    PluginDatum datum =
        find(owner, plugin, key).orElseGet(CasaFactory.eINSTANCE::createPluginDatum);
    if (value.isEmpty()) {
      owner.getPluginData().remove(datum);
      return;
    }
    datum.setPlugin(plugin);
    datum.setKey(key);
    datum.setValue(value.get());
    owner.getPluginData().add(datum);
  }

  private static Optional<PluginDatum> find(Extensible owner, String plugin, String key) {
    return owner.getPluginData().stream()
        .filter(datum -> plugin.equals(datum.getPlugin()) && key.equals(datum.getKey()))
        .findFirst();
  }
}
