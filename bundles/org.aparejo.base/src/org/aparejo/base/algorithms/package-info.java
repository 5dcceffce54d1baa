/** Geometric algorithms that the plan and the analyses are built with. */
@NonNullByDefault
package org.aparejo.base.algorithms;

import org.eclipse.jdt.annotation.NonNullByDefault;
