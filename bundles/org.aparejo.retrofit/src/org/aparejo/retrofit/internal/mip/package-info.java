/** Programs in zero-or-one variables, cut into parts and solved on ojAlgo's simplex. */
@NonNullByDefault
package org.aparejo.retrofit.internal.mip;

import org.eclipse.jdt.annotation.NonNullByDefault;
