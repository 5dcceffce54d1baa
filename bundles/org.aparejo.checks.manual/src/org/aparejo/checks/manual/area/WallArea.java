package org.aparejo.checks.manual.area;

import java.util.OptionalDouble;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;

/**
 * The wall area of one level in one direction.
 *
 * @param bearableCw the largest weight factor with which the formula would still be met; empty
 *     where the area could not be worked out
 * @param relief the share of the block's weight factor that the edition takes for this level
 */
public record WallArea(
    Level level, Direction direction, Finding finding, OptionalDouble bearableCw, double relief) {}
