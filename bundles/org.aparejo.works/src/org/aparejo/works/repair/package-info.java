/** Repairs of walls and of their joints, and the remedies that are only described. */
@NonNullByDefault
package org.aparejo.works.repair;

import org.eclipse.jdt.annotation.NonNullByDefault;
