package org.aparejo.core.plan;

import java.util.Map;

/**
 * A work of a kind that a plug-in adds.
 *
 * @param element the id of what it is done to
 * @param values its own figures, by their keys
 */
public record PlacedWork(String kind, String element, Map<String, String> values) {}
