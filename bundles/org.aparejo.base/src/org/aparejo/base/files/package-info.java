/** Reading and writing users' files, and reading Aparejo's own. */
@NonNullByDefault
package org.aparejo.base.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
