/**
 * Materials, weights and gravity loads. Ask the context for {@link Weights}, {@link
 * TributaryAreas}, {@link Stacks} or {@link GravityLoads}.
 */
@NonNullByDefault
package org.aparejo.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
