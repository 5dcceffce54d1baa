/** Reads the model space of a DXF file as flat strokes. */
@NonNullByDefault
package org.aparejo.dxf;

import org.eclipse.jdt.annotation.NonNullByDefault;
