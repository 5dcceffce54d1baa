/** Reading and saving {@code .casa} files. */
@NonNullByDefault
package org.aparejo.model.file;

import org.eclipse.jdt.annotation.NonNullByDefault;
