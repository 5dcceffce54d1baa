/** What checks find, as data: verdicts, figures, remedies and the steps that led to them. */
@NonNullByDefault
package org.aparejo.core.finding;

import org.eclipse.jdt.annotation.NonNullByDefault;
