package org.bestmatch.orthology.sampled;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.bestmatch.data.family.GeneFamily;

/**
 * For each ordered pair of genes, the share of the histories in which they stand in some relation. A relation depends
 * on the node that parts the two genes. Identical genes get their mean. Takes 2 n² bytes.
 */
final class PairShares {

    private final char[][] shares;

    /** What one history adds. It is as large as can be, so that a mean over identical genes loses nothing that shows. */
    private final int unit;

    private final int all;

    /** Counts the histories of a bipartition in which the genes of one part stand in a relation to those of the other. */
    private interface Relation {
        void count(PairShares into, Bipartition split, Part from, Part to);
    }

    /** Some genes, and the set of their species. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    private record Part(GeneFamily family, int[] genes, BitSet species) {
        static Part of(GeneFamily family, int[] genes) {
            BitSet species = new BitSet();
            for (int gene : genes) {
                species.set(family.speciesOf(gene));
            }
            return new Part(family, genes, species);
        }

        /** Returns the genes of the species that another part lacks, and some that are spared. */
        int[] outside(Part other, List<Integer> spared) {
            return species.intersects(other.species)
                    ? IntStream.of(genes)
                            .filter(gene -> !other.species.get(family.speciesOf(gene))
                                    || Collections.binarySearch(spared, gene) >= 0)
                            .toArray()
                    : genes;
        }
    }

    private PairShares(SplitSample sample, Predicate<Bipartition> counts, Relation relation) {
        GeneFamily family = sample.family();
        shares = new char[family.size()][family.size()];
        unit = Character.MAX_VALUE / sample.histories();
        all = unit * sample.histories();
        int[] pending = new int[family.size()];
        int[] found = new int[family.size()];
        sample.splits().stream().filter(counts).forEach(split -> {
            Part one = Part.of(family, sample.genes(split.one(), pending, found));
            Part other = Part.of(family, sample.genes(split.other(), pending, found));
            relation.count(this, split, one, other);
            relation.count(this, split, other, one);
        });
        new IdenticalGenes(sample).average(shares);
    }

    /** A gene's best matches are those of the other part whose species its own part lacks. */
    static PairShares ofMatches(SplitSample sample) {
        return new PairShares(
                sample,
                split -> true,
                (into, split, from, to) -> into.add(from.genes(), to.outside(from, List.of()), split.count()));
    }

    /** Leaves out a pair if a transfer has brought either gene a closer relative in the other's genome. */
    static PairShares ofSpeciations(SplitSample sample) {
        return new PairShares(
                sample,
                split -> split.speciations() > 0,
                (into, split, from, to) -> into.add(
                        from.outside(to, split.spared()), to.outside(from, split.spared()), split.speciations()));
    }

    static PairShares ofReplacements(SplitSample sample) {
        return new PairShares(
                sample,
                split -> split.replacements() > 0,
                (into, split, from, to) -> into.add(from.genes(), to.genes(), split.replacements()));
    }

    static long bytesFor(int genes) {
        return (long) Character.BYTES * genes * genes;
    }

    /** Returns a share in thousandths. */
    double get(int x, int y) {
        return Math.rint(1000.0 * shares[x][y] / all) / 1000;
    }

    private void add(int[] from, int[] to, int histories) {
        for (int i = 0; to.length > 0 && i < from.length; i++) {
            char[] row = shares[from[i]];
            for (int y : to) {
                row[y] += (char) (unit * histories);
            }
        }
    }
}
