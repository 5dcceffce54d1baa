/** Unreinforced masonry piers in their plane, by ASCE 41-13. */
@NonNullByDefault
package org.aparejo.checks.asce41;

import org.eclipse.jdt.annotation.NonNullByDefault;
