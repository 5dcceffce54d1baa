/** One wall under a lateral load, and what a method predicts of it. */
@NonNullByDefault
package org.aparejo.core.wall;

import org.eclipse.jdt.annotation.NonNullByDefault;
