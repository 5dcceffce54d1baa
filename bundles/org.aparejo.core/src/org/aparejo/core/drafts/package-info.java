/** What the editor and the drawings take from a house that may contradict itself. */
@NonNullByDefault
package org.aparejo.core.drafts;

import org.eclipse.jdt.annotation.NonNullByDefault;
