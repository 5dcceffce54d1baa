/** The rules that single values of a house must meet, as the Ecore file declares them. */
@NonNullByDefault
package org.aparejo.model.validation;

import org.eclipse.jdt.annotation.NonNullByDefault;
