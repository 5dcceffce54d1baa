/** The workbench window: how it starts, its menus and its layout. */
@NonNullByDefault
package org.aparejo.ui.application;

import org.eclipse.jdt.annotation.NonNullByDefault;
