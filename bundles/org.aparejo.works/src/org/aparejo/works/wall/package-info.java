/** New confined walls, and where they can go. */
@NonNullByDefault
package org.aparejo.works.wall;

import org.eclipse.jdt.annotation.NonNullByDefault;
