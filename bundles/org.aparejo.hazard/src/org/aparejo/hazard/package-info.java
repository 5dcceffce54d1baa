/**
 * Colombia's seismic hazard by NSR-10 Title A. Ask the context for {@link Seismicity} or {@link
 * Spectrum}.
 */
@NonNullByDefault
package org.aparejo.hazard;

import org.eclipse.jdt.annotation.NonNullByDefault;
