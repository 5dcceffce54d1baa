package org.aparejo.ui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.aparejo.base.input.BadInputException;
import org.aparejo.cost.PriceList;
import org.aparejo.model.casa.House;

/** The price list that a house names, read again only when its file changes. */
public final class Prices {
  private List<Object> stamp = List.of();
  private PriceList list = PriceList.example();

  /** One that cannot be read prices nothing, and says why in place of its source. */
  public synchronized PriceList of(House house, Path folder) {
    String name = Objects.toString(house.getPrices(), "");
    java.io.File file =
        new java.io.File(name).isAbsolute()
            ? new java.io.File(name)
            : new java.io.File(folder.toFile(), name);
    List<Object> now =
        name.isBlank() ? List.of(name) : List.of(file, file.lastModified(), file.length());
    if (!now.equals(stamp)) {
      stamp = now;
      try {
        list = PriceList.of(house, folder);
      } catch (BadInputException e) {
        list = new PriceList(e.problems().get(0).cause(), "", Map.of());
      }
    }
    return list;
  }
}
