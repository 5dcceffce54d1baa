/** New confined-masonry houses by NSR-10: what its two methods offer besides their findings. */
@NonNullByDefault
package org.aparejo.checks.nsr10;

import org.eclipse.jdt.annotation.NonNullByDefault;
