/** The editor of a house, which holds its pages. */
@NonNullByDefault
package org.aparejo.ui.ide.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
