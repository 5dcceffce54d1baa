/** The command line, and the built-in commands. */
@NonNullByDefault
package org.aparejo.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
