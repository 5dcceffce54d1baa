/** The site visit: what is left to ask, and what the house next door can answer. */
@NonNullByDefault
package org.aparejo.editing.visit;

import org.eclipse.jdt.annotation.NonNullByDefault;
