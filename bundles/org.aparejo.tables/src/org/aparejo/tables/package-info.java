/** Reads sheets as people save them, for prices, tests and surveys alike. */
@NonNullByDefault
package org.aparejo.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
