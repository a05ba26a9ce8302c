package org.bestmatch.genetree.distance;

import org.bestmatch.data.family.DistanceMatrix;

/** Distances from an alignment, and how many pairs of genes needed special treatment. */
public record DistanceEstimate(DistanceMatrix distances, SpecialPairs special) {}
