/** The optimiser's wizard, and a scheme's bill. */
@NonNullByDefault
package org.aparejo.ui.retrofit;

import org.eclipse.jdt.annotation.NonNullByDefault;
