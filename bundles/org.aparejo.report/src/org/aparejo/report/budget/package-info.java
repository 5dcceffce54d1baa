/** The budget to tender, and its quantities with the prices left blank. */
@NonNullByDefault
package org.aparejo.report.budget;

import org.eclipse.jdt.annotation.NonNullByDefault;
