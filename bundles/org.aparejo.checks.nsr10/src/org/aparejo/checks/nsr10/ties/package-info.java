/** Tie columns and beams: which frame each pier, their least details, and how to size them. */
@NonNullByDefault
package org.aparejo.checks.nsr10.ties;

import org.eclipse.jdt.annotation.NonNullByDefault;
