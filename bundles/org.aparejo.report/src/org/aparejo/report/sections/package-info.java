/** The sections of the calculation report, the owner's page, the drawings and the field form. */
@NonNullByDefault
package org.aparejo.report.sections;

import org.eclipse.jdt.annotation.NonNullByDefault;
