/** Works the loads out from a plan. */
@NonNullByDefault
package org.aparejo.analysis.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
