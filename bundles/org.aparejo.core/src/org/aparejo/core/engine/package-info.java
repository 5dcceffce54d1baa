/** The one way through: from a file to a house, to its plan, to findings. */
@NonNullByDefault
package org.aparejo.core.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
