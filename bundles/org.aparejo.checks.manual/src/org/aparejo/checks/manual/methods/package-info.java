/** The two methods, as users see them. */
@NonNullByDefault
package org.aparejo.checks.manual.methods;

import org.eclipse.jdt.annotation.NonNullByDefault;
