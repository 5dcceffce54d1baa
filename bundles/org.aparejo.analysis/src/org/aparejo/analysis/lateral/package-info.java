/**
 * The equivalent lateral force of NSR-10 A.4. Ask the context for {@link Lateral} or {@link
 * PlanShapes}.
 */
@NonNullByDefault
package org.aparejo.analysis.lateral;

import org.eclipse.jdt.annotation.NonNullByDefault;
