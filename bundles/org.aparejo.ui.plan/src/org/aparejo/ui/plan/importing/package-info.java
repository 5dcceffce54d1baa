/** The wizard that makes storeys from a drawing. */
@NonNullByDefault
package org.aparejo.ui.plan.importing;

import org.eclipse.jdt.annotation.NonNullByDefault;
