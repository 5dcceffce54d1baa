/** Starts a plug-in's project, and fetches plug-ins from an update site. */
@NonNullByDefault
package org.aparejo.kit;

import org.eclipse.jdt.annotation.NonNullByDefault;
