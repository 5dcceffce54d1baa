package org.aparejo.optimiser.internal.search;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.loader.Contribution;
import org.aparejo.core.wallarea.WallAreaMethod;
import org.aparejo.model.casa.House;
import org.aparejo.optimiser.Brief;

/** Decides what to search for. */
public final class Advisor {
  public Advisor(
      Engine engine,
      House house,
      Brief brief,
      String method,
      Contribution<WallAreaMethod> contribution,
      BooleanSupplier cancelled) {}

  public List<Found> found() {
    return List.of();
  }

  public List<Text> obstacles() {
    return List.of();
  }

  public List<Text> notes() {
    return List.of();
  }
}
