/** Finds the cheapest scheme that passes. */
@NonNullByDefault
package org.aparejo.retrofit;

import org.eclipse.jdt.annotation.NonNullByDefault;
