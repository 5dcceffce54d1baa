/** Lays drawings, tables and notes out on sheets of paper, for every format alike. */
@NonNullByDefault
package org.aparejo.drawing.paper;

import org.eclipse.jdt.annotation.NonNullByDefault;
