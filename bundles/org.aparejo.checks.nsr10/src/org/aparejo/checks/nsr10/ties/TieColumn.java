package org.aparejo.checks.nsr10.ties;

import org.aparejo.base.geometry.Point;

/**
 * A column in a pier.
 *
 * @param positionM of its centre, along the pier
 */
public record TieColumn(Tie tie, double positionM, Point at) {
  public TieColumn with(Tie other) {
    return new TieColumn(other, positionM, at);
  }
}
