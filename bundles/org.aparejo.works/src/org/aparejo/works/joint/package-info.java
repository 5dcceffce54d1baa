/** A seismic joint, which parts a house into regular blocks. */
@NonNullByDefault
package org.aparejo.works.joint;

import org.eclipse.jdt.annotation.NonNullByDefault;
