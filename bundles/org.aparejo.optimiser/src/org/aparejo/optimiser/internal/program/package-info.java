/** The wall area, weight, thickness and torsion of a block, as a program in yes-or-no choices. */
@NonNullByDefault
package org.aparejo.optimiser.internal.program;

import org.eclipse.jdt.annotation.NonNullByDefault;
