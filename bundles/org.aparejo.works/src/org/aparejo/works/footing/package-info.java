/** Foundation beams under walls, and pads under columns. */
@NonNullByDefault
package org.aparejo.works.footing;

import org.eclipse.jdt.annotation.NonNullByDefault;
