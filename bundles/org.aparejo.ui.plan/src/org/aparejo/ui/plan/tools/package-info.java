/** The GEF tools. They know the mouse and the keyboard; what a gesture means is given to them. */
@NonNullByDefault
package org.aparejo.ui.plan.tools;

import org.eclipse.jdt.annotation.NonNullByDefault;
