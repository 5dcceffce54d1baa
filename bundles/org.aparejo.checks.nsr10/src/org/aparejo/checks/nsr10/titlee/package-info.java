/** Title E: one- and two-storey houses, by prescription. */
@NonNullByDefault
package org.aparejo.checks.nsr10.titlee;

import org.eclipse.jdt.annotation.NonNullByDefault;
