/** What all parts of the workbench share: words and colours. */
@NonNullByDefault
package org.aparejo.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
