/** Forms and trees that edit any part of the metamodel, by reflection. */
@NonNullByDefault
package org.aparejo.ui.forms;

import org.eclipse.jdt.annotation.NonNullByDefault;
