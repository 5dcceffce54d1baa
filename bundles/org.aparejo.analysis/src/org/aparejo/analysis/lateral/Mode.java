package org.aparejo.analysis.lateral;

import java.util.Map;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Level;

/**
 * A mode of free vibration of the storey model.
 *
 * @param shape each floor's motion, to no scale
 * @param massX the share of the mass that it moves along X, from 0 to 1
 */
public record Mode(Step period, Map<Level, Motion> shape, double massX, double massY) {}
