/** The DXF parser. */
@NonNullByDefault
package org.aparejo.dxf.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
