/** Coats on a wall's face: plaster, mesh in plaster, and concrete. */
@NonNullByDefault
package org.aparejo.works.jacket;

import org.eclipse.jdt.annotation.NonNullByDefault;
