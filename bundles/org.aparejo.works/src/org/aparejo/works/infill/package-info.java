/** Masonry that closes an opening. */
@NonNullByDefault
package org.aparejo.works.infill;

import org.eclipse.jdt.annotation.NonNullByDefault;
