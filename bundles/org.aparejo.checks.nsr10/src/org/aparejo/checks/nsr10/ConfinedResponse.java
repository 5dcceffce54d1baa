package org.aparejo.checks.nsr10;

import org.aparejo.analysis.lateral.Lateral;

/**
 * The lateral analysis that Title D.10 designs for, in which only confined piers resist. Ask the
 * context for it.
 */
public record ConfinedResponse(Lateral lateral) {
  public static final String METHOD = "nsr10-d10";
}
