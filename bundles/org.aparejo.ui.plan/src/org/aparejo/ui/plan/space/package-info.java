/** The house in three dimensions. */
@NonNullByDefault
package org.aparejo.ui.plan.space;

import org.eclipse.jdt.annotation.NonNullByDefault;
