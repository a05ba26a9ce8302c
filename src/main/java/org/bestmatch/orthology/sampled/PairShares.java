package org.bestmatch.orthology.sampled;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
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

    /** Some genes, each with its genome, and the set of those. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    private record Part(int[] genes, int[] genomeOf, BitSet genomes) {
        static Part of(int[] genes, int[] genomeOf) {
            BitSet genomes = new BitSet();
            for (int genome : genomeOf) {
                genomes.set(genome);
            }
            return new Part(genes, genomeOf, genomes);
        }

        /** Returns the genes of the genomes that another part lacks. */
        int[] outside(Part other) {
            return genomes.intersects(other.genomes)
                    ? IntStream.range(0, genes.length)
                            .filter(i -> !other.genomes.get(genomeOf[i]))
                            .map(i -> genes[i])
                            .toArray()
                    : genes;
        }
    }

    /** With {@code bySubgenome}, each subgenome of a hybrid counts as a species of its own. */
    private PairShares(
            GeneFamily family, SplitTally tally, IdenticalGenes identical, boolean bySubgenome, Relation relation) {
        shares = new char[family.size()][family.size()];
        unit = Character.MAX_VALUE / tally.histories();
        all = unit * tally.histories();
        for (Node node : tally.nodes()) {
            Part[] parts = new Part[2];
            Arrays.setAll(parts, side -> {
                int top = node.parts()[side];
                int[] genes = node.history().genes(top);
                return Part.of(
                        genes,
                        bySubgenome
                                ? node.history().branches(top)
                                : IntStream.of(genes).map(family::speciesOf).toArray());
            });
            relation.count(this, node, parts[0], parts[1]);
            relation.count(this, node, parts[1], parts[0]);
        }
        identical.average(shares);
    }

    /** A gene's best matches are those of the other part whose species its own part lacks. */
    static PairShares ofMatches(GeneFamily family, SplitTally tally, IdenticalGenes identical) {
        return new PairShares(
                family,
                tally,
                identical,
                false,
                (into, node, from, to) -> into.add(from.genes(), to.outside(from), node.count()));
    }

    /** Leaves out a pair if a transfer has brought either gene a closer relative in the other's species. */
    static PairShares ofSpeciations(GeneFamily family, SplitTally tally, IdenticalGenes identical) {
        return new PairShares(
                family,
                tally,
                identical,
                true,
                (into, node, from, to) -> into.add(from.outside(to), to.outside(from), node.speciations()));
    }

    /** Counts only the transfers whose two sides share no species, so that neither has a rival for the other's genes. */
    static PairShares ofReplacements(GeneFamily family, SplitTally tally, IdenticalGenes identical) {
        return new PairShares(
                family,
                tally,
                identical,
                true,
                (into, node, from, to) -> into.add(
                        from.genes(), to.genes(), from.genomes().intersects(to.genomes()) ? 0 : node.transfers()));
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
