/** Finds the cheapest scheme that passes. */
@NonNullByDefault
package org.aparejo.optimiser;

import org.eclipse.jdt.annotation.NonNullByDefault;
