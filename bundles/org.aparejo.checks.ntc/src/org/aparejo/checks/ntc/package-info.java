/** Confined masonry by the Mexico City code, in kgf and cm. */
@NonNullByDefault
package org.aparejo.checks.ntc;

import org.eclipse.jdt.annotation.NonNullByDefault;
