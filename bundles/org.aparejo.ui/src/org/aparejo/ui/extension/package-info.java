/** What a plug-in's own view is built on. */
@NonNullByDefault
package org.aparejo.ui.extension;

import org.eclipse.jdt.annotation.NonNullByDefault;
