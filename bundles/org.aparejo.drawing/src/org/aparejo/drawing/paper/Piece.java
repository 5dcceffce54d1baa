package org.aparejo.drawing.paper;

/** A panel that has been measured, and waits for a place. */
sealed interface Piece permits Picture, Listing {}
