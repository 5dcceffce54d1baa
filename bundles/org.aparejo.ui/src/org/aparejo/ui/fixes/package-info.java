/** The ways to mend a finding, and what each would do to the house before it is applied. */
@NonNullByDefault
package org.aparejo.ui.fixes;

import org.eclipse.jdt.annotation.NonNullByDefault;
