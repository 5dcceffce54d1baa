/** Which piers the manual counts, and which of them it takes as confined. */
@NonNullByDefault
package org.aparejo.checks.manual.piers;

import org.eclipse.jdt.annotation.NonNullByDefault;
