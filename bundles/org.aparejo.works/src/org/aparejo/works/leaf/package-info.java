/** A second leaf of new masonry, bonded to a wall. */
@NonNullByDefault
package org.aparejo.works.leaf;

import org.eclipse.jdt.annotation.NonNullByDefault;
