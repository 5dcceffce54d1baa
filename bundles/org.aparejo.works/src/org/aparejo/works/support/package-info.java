/** Free columns and beams that carry a wall which stands on nothing. */
@NonNullByDefault
package org.aparejo.works.support;

import org.eclipse.jdt.annotation.NonNullByDefault;
