package org.aparejo.analysis.lateral;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Direction;

/**
 * What the seismic forces are divided by.
 *
 * @param basis the factors that lead to R
 * @param notes on the engineer's own coefficients
 */
public record Reduction(Step alongX, Step alongY, List<Step> basis, List<Text> notes) {
  public double along(Direction direction) {
    return (direction == Direction.X ? alongX : alongY).value();
  }

  public List<Step> steps() {
    return Stream.concat(basis.stream(), Stream.of(alongX, alongY)).toList();
  }
}
