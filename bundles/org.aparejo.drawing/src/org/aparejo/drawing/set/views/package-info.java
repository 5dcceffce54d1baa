/** The set's sections and facades. */
@NonNullByDefault
package org.aparejo.drawing.set.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
