/** A light roof in place of a concrete one. */
@NonNullByDefault
package org.aparejo.works.roof;

import org.eclipse.jdt.annotation.NonNullByDefault;
