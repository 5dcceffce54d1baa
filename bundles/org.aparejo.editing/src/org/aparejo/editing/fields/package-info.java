/** The model's attributes as people read and type them: names, units and values. */
@NonNullByDefault
package org.aparejo.editing.fields;

import org.eclipse.jdt.annotation.NonNullByDefault;
