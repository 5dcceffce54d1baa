/** AIS 410-23, as an edition of the manual's family. */
@NonNullByDefault
package org.aparejo.checks.ais410;

import org.eclipse.jdt.annotation.NonNullByDefault;
