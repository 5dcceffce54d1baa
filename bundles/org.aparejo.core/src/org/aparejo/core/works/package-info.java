/** The kinds of retrofit work: what each can mend, and what it takes to build. */
@NonNullByDefault
package org.aparejo.core.works;

import org.eclipse.jdt.annotation.NonNullByDefault;
