/** The windows for the study of a wall and for test data. */
@NonNullByDefault
package org.aparejo.ui.ide.lab;

import org.eclipse.jdt.annotation.NonNullByDefault;
