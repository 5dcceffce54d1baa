/** Which houses the manual covers. */
@NonNullByDefault
package org.aparejo.checks.manual.scope;

import org.eclipse.jdt.annotation.NonNullByDefault;
