/** Integer and linear programs, solved by Google's OR-Tools, which no other bundle sees. */
@NonNullByDefault
package org.aparejo.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
