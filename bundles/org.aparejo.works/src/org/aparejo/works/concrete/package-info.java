/** NSR-10 Title C's rules for bars and mesh, and the cages of ties, which the works share. */
@NonNullByDefault
package org.aparejo.works.concrete;

import org.eclipse.jdt.annotation.NonNullByDefault;
