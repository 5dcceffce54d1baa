/** Findings gathered for showing: by pier, and by method. */
@NonNullByDefault
package org.aparejo.core.summary;

import org.eclipse.jdt.annotation.NonNullByDefault;
