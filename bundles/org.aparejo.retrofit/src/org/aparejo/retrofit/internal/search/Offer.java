package org.aparejo.retrofit.internal.search;

import java.util.Set;
import org.aparejo.model.casa.Scheme;
import org.aparejo.retrofit.MeasureKind;

/** A scheme that was found, before it is put into the house. The rest is as in a proposal. */
public record Offer(Scheme scheme, boolean partial, double gap, Set<MeasureKind> without) {}
