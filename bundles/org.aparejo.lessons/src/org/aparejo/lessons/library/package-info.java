/** Finds the installed lessons, and the command that lists them. */
@NonNullByDefault
package org.aparejo.lessons.library;

import org.eclipse.jdt.annotation.NonNullByDefault;
