/** Rebuilding an overhanging facade in line with the one below. */
@NonNullByDefault
package org.aparejo.works.facade;

import org.eclipse.jdt.annotation.NonNullByDefault;
