package org.aparejo.ui.plan.canvas;

import java.util.Optional;
import org.aparejo.base.geometry.Point;
import org.aparejo.ui.paint.Lens;

/**
 * Where the user points: with the mouse, or since that last moved with the arrow keys. It outlasts
 * a tool.
 */
public final class Aim {
  private final Lens lens;
  private int x;
  private int y;
  private Optional<Point> cursor = Optional.empty();

  Aim(Lens lens) {
    this.lens = lens;
  }

  public Point at() {
    return cursor.orElseGet(() -> lens.at(x, y));
  }

  public boolean isByKeys() {
    return cursor.isPresent();
  }

  public void byMouse(int mouseX, int mouseY) {
    x = mouseX;
    y = mouseY;
    cursor = Optional.empty();
  }

  public void byKeys(Point point) {
    cursor = Optional.of(point);
  }
}
