/**
 * Drawings as data: shapes and text in metres, with no display, for screens and files to paint
 * alike.
 */
@NonNullByDefault
package org.aparejo.drawing;

import org.eclipse.jdt.annotation.NonNullByDefault;
