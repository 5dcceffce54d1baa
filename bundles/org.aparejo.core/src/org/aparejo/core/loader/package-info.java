/** The one loader of extensions and of installed plug-ins. */
@NonNullByDefault
package org.aparejo.core.loader;

import org.eclipse.jdt.annotation.NonNullByDefault;
