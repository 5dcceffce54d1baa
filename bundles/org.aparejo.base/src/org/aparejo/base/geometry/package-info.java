/** Immutable plane geometry in metres, with X to the right and Y up. */
@NonNullByDefault
package org.aparejo.base.geometry;

import org.eclipse.jdt.annotation.NonNullByDefault;
