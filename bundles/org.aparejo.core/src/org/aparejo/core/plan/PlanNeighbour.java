package org.aparejo.core.plan;

import java.util.Optional;
import java.util.OptionalDouble;

/** A building next to the house. What is empty is not known. */
public record PlanNeighbour(String name, OptionalDouble gapM, Optional<Boolean> slabsAligned) {}
