/** The set's plans: location, foundation, floors and roof. */
@NonNullByDefault
package org.aparejo.drawing.set.plans;

import org.eclipse.jdt.annotation.NonNullByDefault;
