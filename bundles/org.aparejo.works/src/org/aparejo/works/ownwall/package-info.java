/** The house's own wall beside one that it shares with a neighbour. */
@NonNullByDefault
package org.aparejo.works.ownwall;

import org.eclipse.jdt.annotation.NonNullByDefault;
