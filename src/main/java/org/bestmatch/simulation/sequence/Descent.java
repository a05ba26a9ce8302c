package org.bestmatch.simulation.sequence;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GeometricSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.bestmatch.common.InputException;

/** Hands the sequences of one family down, a branch at a time. */
final class Descent {
    private static final int MAX_INDELS = 1_000_000;

    private final Substitutions substitutions;
    private final Indels indels;
    private final SiteChain columns;
    private final UniformRandomProvider random;
    private final ContinuousSampler exponential;
    private final DiscreteSampler extraLength;
    private final int rootLength;
    private int indelCount;

    Descent(Substitutions substitutions, Indels indels, SiteChain columns, int length, UniformRandomProvider random) {
        this.substitutions = substitutions;
        this.indels = indels;
        this.columns = columns;
        this.random = random;
        this.exponential = ZigguratSampler.Exponential.of(random);
        this.extraLength = GeometricSampler.of(random, 1 / indels.meanLength());
        this.rootLength = length;
    }

    Sequence root() {
        return newSites(SiteChain.START, rootLength);
    }

    /**
     * Returns the sequence at the end of a branch. Inserted sites start at equilibrium and stay there, so it makes no
     * difference that they too get the substitutions of the whole branch.
     */
    Sequence child(Sequence parent, double length) {
        Sequence gapped = withIndels(parent, length);
        byte[] states = gapped.states.clone();
        substitutions.apply(states, gapped.columns, columns.rates(), length, random);
        return new Sequence(gapped.columns, states);
    }

    private Sequence withIndels(Sequence parent, double length) {
        Sequence sequence = parent;
        double left = length;
        while (true) {
            // Deletions may start before the first site, or the first sites would be safer than the rest.
            double starts = sequence.length() + indels.meanLength() - 1;
            double insertions = indels.insertionRate() * (sequence.length() + 1);
            double total = insertions + indels.deletionRate() * starts;
            left -= exponential.sample() / total;
            if (!(left > 0)) {
                return sequence;
            }
            int sites = 1 + extraLength.sample();
            if (random.nextDouble() * total < insertions) {
                int at = random.nextInt(sequence.length() + 1);
                sequence =
                        sequence.spliced(at, at, newSites(at == 0 ? SiteChain.START : sequence.columns[at - 1], sites));
            } else {
                int from = Math.max(0, sequence.length() - 1 - (int) (random.nextDouble() * starts));
                int to = Math.min(from + sites, sequence.length());
                // A gene keeps at least one residue.
                sequence = to - from == sequence.length() ? sequence : sequence.spliced(from, to, Sequence.EMPTY);
            }
            requireBounded(sequence);
        }
    }

    private Sequence newSites(int after, int count) {
        byte[] states = new byte[count];
        for (int site = 0; site < count; site++) {
            states[site] = substitutions.drawAtEquilibrium(random);
        }
        return new Sequence(columns.insertAfter(after, count), states);
    }

    private void requireBounded(Sequence sequence) {
        int longest = 10 * rootLength + 10_000;
        if (sequence.length() > longest) {
            throw tooMany(longest + " residues in a sequence");
        }
        if (++indelCount > MAX_INDELS) {
            throw tooMany(MAX_INDELS + " events");
        }
        if (columns.count() > Evolver.MAX_COLUMNS) {
            throw tooMany(Evolver.MAX_COLUMNS + " columns");
        }
    }

    private static InputException tooMany(String limit) {
        return new InputException("Insertions and deletions passed the limit of " + limit
                + ". Lower the indel rate or the scale: branch lengths count substitutions per site.");
    }
}
