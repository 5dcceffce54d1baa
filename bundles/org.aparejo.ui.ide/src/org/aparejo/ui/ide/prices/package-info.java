/** The editor of a house's prices. */
@NonNullByDefault
package org.aparejo.ui.ide.prices;

import org.eclipse.jdt.annotation.NonNullByDefault;
