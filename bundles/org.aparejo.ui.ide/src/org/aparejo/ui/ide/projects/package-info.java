/** Projects of many houses: making and opening them, their verdicts, and their problems. */
@NonNullByDefault
package org.aparejo.ui.ide.projects;

import org.eclipse.jdt.annotation.NonNullByDefault;
