/** Title D.10: confined masonry, by strength. */
@NonNullByDefault
package org.aparejo.checks.nsr10.d10;

import org.eclipse.jdt.annotation.NonNullByDefault;
