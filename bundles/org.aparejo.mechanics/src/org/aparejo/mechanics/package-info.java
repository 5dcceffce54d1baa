/** Cross-sections by plane sections. Units are mm, N and MPa, and compression is positive. */
@NonNullByDefault
package org.aparejo.mechanics;

import org.eclipse.jdt.annotation.NonNullByDefault;
