/** Lays documents out as pages: one template gives the HTML file and the PDF. */
@NonNullByDefault
package org.aparejo.report.pages;

import org.eclipse.jdt.annotation.NonNullByDefault;
