/**
 * The 28 items of Part C: what the model shows for each, joined with what the engineer observed.
 */
@NonNullByDefault
package org.aparejo.checks.manual.checklist;

import org.eclipse.jdt.annotation.NonNullByDefault;
