/** Shows drawings in a GEF viewer. Geometry stays in metres; only {@link Lens} knows pixels. */
@NonNullByDefault
package org.aparejo.ui.plan.canvas;

import org.eclipse.jdt.annotation.NonNullByDefault;
