/** Paints drawings on the screen, for the plan editor and for the dialogs that show a plan. */
@NonNullByDefault
package org.aparejo.ui.paint;

import org.eclipse.jdt.annotation.NonNullByDefault;
