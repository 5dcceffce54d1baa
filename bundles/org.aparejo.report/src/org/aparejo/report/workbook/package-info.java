/** The walls, findings and budget as a workbook with live formulas. */
@NonNullByDefault
package org.aparejo.report.workbook;

import org.eclipse.jdt.annotation.NonNullByDefault;
