/**
 * An invented firm's method: the 2015 manual, and a limit of its own on walls between cross walls.
 */
@NonNullByDefault
package com.example.firm;

import org.eclipse.jdt.annotation.NonNullByDefault;
