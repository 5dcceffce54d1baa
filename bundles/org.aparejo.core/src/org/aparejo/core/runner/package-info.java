/** Runs the methods and writes the reports, guarding each call into a plug-in. */
@NonNullByDefault
package org.aparejo.core.runner;

import org.eclipse.jdt.annotation.NonNullByDefault;
