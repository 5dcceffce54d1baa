/** What the built-in methods and reports share of the analysis. */
@NonNullByDefault
package org.aparejo.analysis.aids;

import org.eclipse.jdt.annotation.NonNullByDefault;
