/**
 * The GEF editor that shows a storey's plan. Geometry stays in metres; only {@link Lens} knows
 * pixels.
 */
@NonNullByDefault
package org.aparejo.ui.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
