/** What Titles E and D.10 ask alike. */
@NonNullByDefault
package org.aparejo.checks.nsr10.common;

import org.eclipse.jdt.annotation.NonNullByDefault;
