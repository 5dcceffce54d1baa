/** Moving, narrowing and extending openings, and making new ones. */
@NonNullByDefault
package org.aparejo.works.opening;

import org.eclipse.jdt.annotation.NonNullByDefault;
