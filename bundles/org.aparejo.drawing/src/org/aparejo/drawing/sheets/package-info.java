/** The drawing sheets of a house: dimensioned plans, elevations and typical details, as data. */
@NonNullByDefault
package org.aparejo.drawing.sheets;

import org.eclipse.jdt.annotation.NonNullByDefault;
