package org.aparejo.core.wall;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Plot;
import org.aparejo.core.finding.Step;

/**
 * The lateral strength that a method expects of a wall, with no factors of safety.
 *
 * @param modes the ways to fail that could be worked out; at least one
 * @param missing what the other ways lack. With any, the wall may be weaker than predicted
 */
public record WallPrediction(
    List<Mode> modes, List<Step> steps, List<Plot> plots, List<Text> missing) {
  /** A way to fail. Its id is the same in every language. */
  public record Mode(String id, Text name, double shearKn) {}

  public Mode governing() {
    return Collections.min(modes, Comparator.comparingDouble(Mode::shearKn));
  }
}
