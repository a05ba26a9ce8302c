package org.bestmatch.genetree.clock;

import java.util.Optional;

/**
 * How fast a clade has evolved, by its oldest speciations: their mean depth in the gene tree, and their mean age in the species
 * tree. Paralogs evolve at their own rates, so each clade is its own yardstick.
 */
public record Pace(double depth, double age) {
    /** Of a clade without a speciation. */
    public static final Pace UNKNOWN = new Pace(0, 0);

    /**
     * The age of a node of a gene tree, as its logarithm.
     *
     * @param noise the variance that comes of counting few substitutions
     */
    public record Age(double log, double noise) {}

    /** Returns the pace of the clade that a duplication makes of this and another. */
    public Pace with(Pace other) {
        return age == 0 ? other : other.age == 0 ? this : new Pace((depth + other.depth) / 2, (age + other.age) / 2);
    }

    /**
     * Dates the node above two clades, if either has a pace.
     *
     * @param inOne the node's depth within the first clade
     * @param resolution the least length that the data could tell from 0
     */
    public static Optional<Age> date(Pace one, double inOne, Pace other, double inOther, double resolution) {
        double ofOne = one.age == 0 ? 0 : one.depth + resolution;
        double ofOther = other.age == 0 ? 0 : other.depth + resolution;
        if (ofOne + ofOther == 0) {
            return Optional.empty();
        }
        // A deeper clade has more substitutions to tell its pace by.
        double log = ofOne * one.logAge(inOne, resolution) + ofOther * other.logAge(inOther, resolution);
        return Optional.of(new Age(log / (ofOne + ofOther), 2 * resolution / (ofOne + ofOther)));
    }

    private double logAge(double ofNode, double resolution) {
        return age == 0 ? 0 : Math.log(age * (ofNode + resolution) / (depth + resolution));
    }
}
