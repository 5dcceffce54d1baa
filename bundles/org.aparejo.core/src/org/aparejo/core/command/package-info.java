/** What a bundle implements to add a command to the command line. */
@NonNullByDefault
package org.aparejo.core.command;

import org.eclipse.jdt.annotation.NonNullByDefault;
