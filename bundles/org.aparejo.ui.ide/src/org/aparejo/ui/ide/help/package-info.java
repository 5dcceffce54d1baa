/** Lessons, the user guide, and installing plug-ins. */
@NonNullByDefault
package org.aparejo.ui.ide.help;

import org.eclipse.jdt.annotation.NonNullByDefault;
