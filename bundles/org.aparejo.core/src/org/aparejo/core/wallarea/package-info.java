/** What a wall-area method tells the retrofit optimiser. */
@NonNullByDefault
package org.aparejo.core.wallarea;

import org.eclipse.jdt.annotation.NonNullByDefault;
