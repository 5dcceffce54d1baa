/** Text and JSON, for the formats here and for commands with results of their own. */
@NonNullByDefault
package org.aparejo.report.output;

import org.eclipse.jdt.annotation.NonNullByDefault;
