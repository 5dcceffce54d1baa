/** What a scheme builds, what that takes, and what it costs. */
@NonNullByDefault
package org.aparejo.retrofit.cost;

import org.eclipse.jdt.annotation.NonNullByDefault;
