/** How far the job on a house has come, from its site to its documents. */
@NonNullByDefault
package org.aparejo.editing.steps;

import org.eclipse.jdt.annotation.NonNullByDefault;
