/**
 * Checks that a house does not contradict itself, and copies it out of EMF with a scheme applied.
 */
@NonNullByDefault
package org.aparejo.core.internal.house;

import org.eclipse.jdt.annotation.NonNullByDefault;
