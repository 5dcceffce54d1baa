/** The plan and elevation editors, the outline and the view in space. */
@NonNullByDefault
package org.aparejo.ui.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
