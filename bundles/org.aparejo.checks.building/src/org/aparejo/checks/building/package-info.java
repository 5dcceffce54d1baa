/**
 * What every method asks first: is the drawing a building, and does what is typed agree with it?
 */
@NonNullByDefault
package org.aparejo.checks.building;

import org.eclipse.jdt.annotation.NonNullByDefault;
