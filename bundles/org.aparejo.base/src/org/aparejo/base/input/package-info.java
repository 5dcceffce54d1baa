/** What can be wrong with, or missing from, the engineer's input. */
@NonNullByDefault
package org.aparejo.base.input;

import org.eclipse.jdt.annotation.NonNullByDefault;
