/**
 * Lessons, which are data: a starting house, and steps whose goals are checked against the house
 * and its findings.
 */
@NonNullByDefault
package org.aparejo.lessons;

import org.eclipse.jdt.annotation.NonNullByDefault;
