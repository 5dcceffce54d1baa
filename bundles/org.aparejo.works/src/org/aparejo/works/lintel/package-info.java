/** Concrete lintels over openings. */
@NonNullByDefault
package org.aparejo.works.lintel;

import org.eclipse.jdt.annotation.NonNullByDefault;
