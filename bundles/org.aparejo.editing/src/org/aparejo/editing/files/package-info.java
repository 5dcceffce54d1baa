/** Keeps the engineer's work safe on disk. */
@NonNullByDefault
package org.aparejo.editing.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
