/** The percentage of wall area (PAM) of item 4.4 and Annexes A and B, in both editions. */
@NonNullByDefault
package org.aparejo.checks.manual.area;

import org.eclipse.jdt.annotation.NonNullByDefault;
