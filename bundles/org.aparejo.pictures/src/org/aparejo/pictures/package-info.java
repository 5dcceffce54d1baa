/** Reads photographs and PDF pages as upright pixels, with no display. */
@NonNullByDefault
package org.aparejo.pictures;

import org.eclipse.jdt.annotation.NonNullByDefault;
