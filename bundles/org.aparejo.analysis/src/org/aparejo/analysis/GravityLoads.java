package org.aparejo.analysis;

import java.util.Map;

/** The gravity load on every structural pier. */
public record GravityLoads(Map<StackedPier, AxialLoad> byPier) {
  public AxialLoad on(StackedPier pier) {
    return byPier.getOrDefault(pier, AxialLoad.NONE);
  }
}
