/** Lowering and confining parapets and gables. */
@NonNullByDefault
package org.aparejo.works.parapet;

import org.eclipse.jdt.annotation.NonNullByDefault;
