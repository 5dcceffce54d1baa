/** What can be done to each pier and tie point, with what it gives and costs. */
@NonNullByDefault
package org.aparejo.optimiser.internal.choices;

import org.eclipse.jdt.annotation.NonNullByDefault;
