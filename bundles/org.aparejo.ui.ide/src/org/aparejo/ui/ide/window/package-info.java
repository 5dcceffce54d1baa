/** The workbench window: how it starts, its menus and its layout. */
@NonNullByDefault
package org.aparejo.ui.ide.window;

import org.eclipse.jdt.annotation.NonNullByDefault;
