/** The model's own figures as geometry. */
@NonNullByDefault
package org.aparejo.model.geometry;

import org.eclipse.jdt.annotation.NonNullByDefault;
