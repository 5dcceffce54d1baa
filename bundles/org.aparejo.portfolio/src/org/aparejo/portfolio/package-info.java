/** Screens and ranks many houses, from a survey sheet or a folder. */
@NonNullByDefault
package org.aparejo.portfolio;

import org.eclipse.jdt.annotation.NonNullByDefault;
