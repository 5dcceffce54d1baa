/** Writes the study of a wall, and test data, into any document. */
@NonNullByDefault
package org.aparejo.report.studies;

import org.eclipse.jdt.annotation.NonNullByDefault;
