/** What the model's packages share. */
@NonNullByDefault
package org.aparejo.model.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
