/** The views, which show the house of the editor in front. */
@NonNullByDefault
package org.aparejo.ui.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
