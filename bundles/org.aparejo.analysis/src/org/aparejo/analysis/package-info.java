/** The loads of a house. Ask the context for {@link Weights} or {@link TributaryAreas}. */
@NonNullByDefault
package org.aparejo.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
