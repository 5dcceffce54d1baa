/** What the editor and the drawings take from a house: its draft, and typical details. */
@NonNullByDefault
package org.aparejo.core.works;

import org.eclipse.jdt.annotation.NonNullByDefault;
