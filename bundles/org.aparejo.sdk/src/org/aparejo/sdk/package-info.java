/**
 * What a plug-in's plain tests need: a house builder, the engine without OSGi, and assertions on
 * findings.
 */
@NonNullByDefault
package org.aparejo.sdk;

import org.eclipse.jdt.annotation.NonNullByDefault;
