/**
 * For designing a new house: the pier table, diagrams, the load builder, and where it can be built.
 */
@NonNullByDefault
package org.aparejo.ui.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
