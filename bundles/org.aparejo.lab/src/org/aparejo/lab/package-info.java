/** Laboratory sheets: series of specimens, cyclic records and loading protocols. */
@NonNullByDefault
package org.aparejo.lab;

import org.eclipse.jdt.annotation.NonNullByDefault;
