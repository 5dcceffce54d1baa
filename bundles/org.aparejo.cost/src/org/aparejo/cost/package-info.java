/** Bills and price lists: what the works of a scheme take and cost. */
@NonNullByDefault
package org.aparejo.cost;

import org.eclipse.jdt.annotation.NonNullByDefault;
