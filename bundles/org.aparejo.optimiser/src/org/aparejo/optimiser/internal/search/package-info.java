/** The search over layouts, confinement and weight. */
@NonNullByDefault
package org.aparejo.optimiser.internal.search;

import org.eclipse.jdt.annotation.NonNullByDefault;
