/**
 * What a bundle implements to add analyses, methods, checks and importers, and the one loader of
 * every extension point.
 */
@NonNullByDefault
package org.aparejo.core.extension;

import org.eclipse.jdt.annotation.NonNullByDefault;
