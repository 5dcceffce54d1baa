/** Text that is kept as data and put into the reader's language only when shown. */
@NonNullByDefault
package org.aparejo.base.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
