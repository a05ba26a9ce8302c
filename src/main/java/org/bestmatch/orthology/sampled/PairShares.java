package org.bestmatch.orthology.sampled;

import java.util.Arrays;
import java.util.BitSet;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.genetree.sample.SplitTally;
import org.bestmatch.genetree.sample.SplitTally.Node;

/**
 * For each ordered pair of genes, the share of the histories in which they stand in some relation. A relation depends
 * on the node that parts the two genes. Identical genes get their mean. Takes 2 n² bytes.
 */
final class PairShares {

    private final char[][] shares;

    /** What one history adds. It is as large as can be, so that a mean over identical genes loses nothing that shows. */
    private final int unit;

    private final int all;

    /** Counts the histories of a node in which the genes of one part stand in a relation to those of the other. */
    private interface Relation {
        void count(PairShares into, Node node, Part from, Part to);
    }

    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    private record Part(int[] genes, BitSet species) {
        static Part of(GeneFamily family, int[] genes) {
            BitSet species = new BitSet();
            for (int gene : genes) {
                species.set(family.speciesOf(gene));
            }
            return new Part(genes, species);
        }

        /** Returns the genes of the species that another part lacks. */
        int[] outside(Part other, GeneFamily family) {
            return species.intersects(other.species)
                    ? Arrays.stream(genes)
                            .filter(gene -> !other.species.get(family.speciesOf(gene)))
                            .toArray()
                    : genes;
        }
    }

    private PairShares(GeneFamily family, SplitTally tally, IdenticalGenes identical, Relation relation) {
        shares = new char[family.size()][family.size()];
        unit = Character.MAX_VALUE / tally.histories();
        all = unit * tally.histories();
        for (Node node : tally.nodes()) {
            Part first = Part.of(family, node.firstGenes());
            Part second = Part.of(family, node.secondGenes());
            relation.count(this, node, first, second);
            relation.count(this, node, second, first);
        }
        identical.average(shares);
    }

    /** A gene's best matches are those of the other part whose species its own part lacks. */
    static PairShares ofMatches(GeneFamily family, SplitTally tally, IdenticalGenes identical) {
        return new PairShares(
                family,
                tally,
                identical,
                (into, node, from, to) -> into.add(from.genes(), to.outside(from, family), node.count()));
    }

    /** Leaves out a pair if a transfer has brought either gene a closer relative in the other's species. */
    static PairShares ofSpeciations(GeneFamily family, SplitTally tally, IdenticalGenes identical) {
        return new PairShares(
                family,
                tally,
                identical,
                (into, node, from, to) ->
                        into.add(from.outside(to, family), to.outside(from, family), node.speciations()));
    }

    /** Counts only the transfers whose two sides share no species, so that neither has a rival for the other's genes. */
    static PairShares ofReplacements(GeneFamily family, SplitTally tally, IdenticalGenes identical) {
        return new PairShares(
                family,
                tally,
                identical,
                (into, node, from, to) -> into.add(
                        from.genes(), to.genes(), from.species().intersects(to.species()) ? 0 : node.transfers()));
    }

    static long bytesFor(int genes) {
        return (long) Character.BYTES * genes * genes;
    }

    /** Returns a share in thousandths. */
    double get(int x, int y) {
        return Math.rint(1000.0 * shares[x][y] / all) / 1000;
    }

    private void add(int[] from, int[] to, int histories) {
        for (int i = 0; histories > 0 && to.length > 0 && i < from.length; i++) {
            char[] row = shares[from[i]];
            for (int y : to) {
                row[y] += (char) (unit * histories);
            }
        }
    }
}
