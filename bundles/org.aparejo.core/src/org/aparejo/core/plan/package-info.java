/**
 * What follows from a house: runs, piers, areas and confinement, with a retrofit scheme applied or
 * not. It is immutable and knows no EMF. Only the engine makes these types, so their constructors
 * are not API.
 */
@NonNullByDefault
package org.aparejo.core.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
