/** Works the hazard out from a site. */
@NonNullByDefault
package org.aparejo.hazard.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
