package org.aparejo.core.plan;

import java.util.Map;
import java.util.Optional;

/** The values that plug-ins keep in the house. */
public record PluginValues(Map<Key, String> values) {
  /** The owner of the values on the house itself. */
  public static final String HOUSE = "//";

  /**
   * Names one value.
   *
   * @param owner an element's id, {@link #HOUSE} or {@link PlanSite#PLACE}
   */
  public record Key(String owner, String plugin, String key) {}

  public Optional<String> get(String owner, String plugin, String key) {
    return Optional.ofNullable(values.get(new Key(owner, plugin, key)));
  }
}
