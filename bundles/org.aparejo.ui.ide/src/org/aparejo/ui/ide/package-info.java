/** What the parts of the workbench's frame share. */
@NonNullByDefault
package org.aparejo.ui.ide;

import org.eclipse.jdt.annotation.NonNullByDefault;
