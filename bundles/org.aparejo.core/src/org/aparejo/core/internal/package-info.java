/** What the engine's packages share. */
@NonNullByDefault
package org.aparejo.core.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
