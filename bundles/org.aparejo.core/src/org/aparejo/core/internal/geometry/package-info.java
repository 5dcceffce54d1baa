/** Works out runs, levels and blocks from the members of the storeys. */
@NonNullByDefault
package org.aparejo.core.internal.geometry;

import org.eclipse.jdt.annotation.NonNullByDefault;
