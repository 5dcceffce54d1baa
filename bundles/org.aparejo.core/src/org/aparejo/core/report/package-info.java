/** What a bundle implements to add a section to reports, or a format to write them in. */
@NonNullByDefault
package org.aparejo.core.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
