package org.aparejo.core.report;

/**
 * A picture that a house names.
 *
 * @param path from the house's folder, as the house gives it
 */
public record Photograph(String path, String caption) {}
