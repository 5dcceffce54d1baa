/** The set's details, bar schedule and specifications. */
@NonNullByDefault
package org.aparejo.drawing.set.details;

import org.eclipse.jdt.annotation.NonNullByDefault;
