package org.aparejo.optimiser.internal.search;

import java.util.List;
import java.util.Set;
import org.aparejo.core.works.Offer;
import org.aparejo.model.casa.Scheme;
import org.aparejo.optimiser.Proposal;

/** A scheme that was found, before it is put into the house. The rest is as in a proposal. */
public record Found(
    Scheme scheme, Proposal.Standing standing, Set<String> without, List<Offer> changes) {}
