/** Where the pointer lands when drawing. */
@NonNullByDefault
package org.aparejo.editing.snap;

import org.eclipse.jdt.annotation.NonNullByDefault;
