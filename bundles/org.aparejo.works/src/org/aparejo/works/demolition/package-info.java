/** Taking down members, and whole storeys. */
@NonNullByDefault
package org.aparejo.works.demolition;

import org.eclipse.jdt.annotation.NonNullByDefault;
