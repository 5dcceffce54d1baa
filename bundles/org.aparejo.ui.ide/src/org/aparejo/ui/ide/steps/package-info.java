/** The row of steps that says what is done and what comes next. */
@NonNullByDefault
package org.aparejo.ui.ide.steps;

import org.eclipse.jdt.annotation.NonNullByDefault;
