/**
 * Every change that the workbench can make to a house, with no display. Each is an {@link Edit}.
 */
@NonNullByDefault
package org.aparejo.editing;

import org.eclipse.jdt.annotation.NonNullByDefault;
