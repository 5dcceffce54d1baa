/** The built-in sections of a report, and its text and JSON formats. */
@NonNullByDefault
package org.aparejo.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
