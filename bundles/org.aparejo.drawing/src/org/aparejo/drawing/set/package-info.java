/** The set of drawings that is filed and built from. */
@NonNullByDefault
package org.aparejo.drawing.set;

import org.eclipse.jdt.annotation.NonNullByDefault;
