/** The rules of scope and wall area, for any method of the manual's family. */
@NonNullByDefault
package org.aparejo.checks.manual.area;

import org.eclipse.jdt.annotation.NonNullByDefault;
