/** The storey model: cantilever piers under rigid diaphragms. */
@NonNullByDefault
package org.aparejo.analysis.internal.lateral;

import org.eclipse.jdt.annotation.NonNullByDefault;
