/** The editor of many screened houses. */
@NonNullByDefault
package org.aparejo.ui.ide.portfolio;

import org.eclipse.jdt.annotation.NonNullByDefault;
