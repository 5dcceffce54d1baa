/** Cutting a balcony back, and shortening a void. */
@NonNullByDefault
package org.aparejo.works.slab;

import org.eclipse.jdt.annotation.NonNullByDefault;
