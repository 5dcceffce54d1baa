/** An open house, as its editor and the views share it. */
@NonNullByDefault
package org.aparejo.ui.session;

import org.eclipse.jdt.annotation.NonNullByDefault;
