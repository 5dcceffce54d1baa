/** One wall by plane-stress finite elements, in MN, m and MPa. */
@NonNullByDefault
package org.aparejo.fem;

import org.eclipse.jdt.annotation.NonNullByDefault;
