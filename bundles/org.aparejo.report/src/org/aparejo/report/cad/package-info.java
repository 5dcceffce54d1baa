/** The drawing sheets as a DXF file. */
@NonNullByDefault
package org.aparejo.report.cad;

import org.eclipse.jdt.annotation.NonNullByDefault;
