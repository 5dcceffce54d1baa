/** The pages of the house editor that are forms. */
@NonNullByDefault
package org.aparejo.ui.pages;

import org.eclipse.jdt.annotation.NonNullByDefault;
