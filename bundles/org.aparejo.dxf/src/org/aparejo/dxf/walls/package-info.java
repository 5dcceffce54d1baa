/** Recognises walls, openings, columns and slabs in a drawing. */
@NonNullByDefault
package org.aparejo.dxf.walls;

import org.eclipse.jdt.annotation.NonNullByDefault;
