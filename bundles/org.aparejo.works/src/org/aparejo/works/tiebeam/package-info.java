/** Concrete beams along the tops of walls. */
@NonNullByDefault
package org.aparejo.works.tiebeam;

import org.eclipse.jdt.annotation.NonNullByDefault;
