/** Tie columns, and the confinement that they give with beams. */
@NonNullByDefault
package org.aparejo.works.tiecolumn;

import org.eclipse.jdt.annotation.NonNullByDefault;
