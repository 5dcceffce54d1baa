/** What the built-in kinds of work share. Each kind has a package of its own. */
@NonNullByDefault
package org.aparejo.works;

import org.eclipse.jdt.annotation.NonNullByDefault;
