package org.bestmatch.orthology.sampled;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.genetree.reconcile.Reconciliation;
import org.bestmatch.genetree.sample.Histories;
import org.bestmatch.genetree.sample.SplitTally;
import org.bestmatch.genetree.sample.SplitTally.Node;

/**
 * All that the pairs of some genes follow from: the distinct nodes of their sampled histories, and how many have each. It grows
 * with the genes, where the pairs grow with their square.
 *
 * @param splits each after those of its parts
 * @param alike for each gene, the first that the data cannot tell it from
 * @param unrelated for each gene, those before it that it has no homologous region with
 * @param hasTransfers whether the best tree has any. If not, those of the histories stand for misplaced genes.
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record SplitSample(
        GeneFamily family,
        int histories,
        List<Bipartition> splits,
        int[] alike,
        List<BitSet> unrelated,
        boolean hasTransfers) {

    /** Takes all genes for homologous. */
    public static SplitSample of(Histories histories, DistanceMatrix distances) {
        GeneFamily family = histories.family();
        Map<Long, Integer> clades = new HashMap<>();
        IntStream.range(0, family.size()).forEach(gene -> clades.put(SplitTally.key(gene), gene));
        boolean hasHybrid =
                IntStream.of(histories.species().leavesOf(family)).anyMatch(histories.species()::isSubgenome);
        List<Bipartition> splits = new ArrayList<>();
        histories.tally().nodes().stream()
                .sorted(Comparator.comparingInt(Node::size))
                .forEachOrdered(node -> {
                    clades.putIfAbsent(node.first ^ node.second, family.size() + splits.size());
                    splits.add(new Bipartition(
                            Objects.requireNonNull(clades.get(node.first)),
                            Objects.requireNonNull(clades.get(node.second)),
                            node.count(),
                            node.speciations(),
                            node.transfers() == 0 || genomes(node, 0).intersects(genomes(node, 1))
                                    ? 0
                                    : node.transfers(),
                            hasHybrid && node.speciations() > 0 ? spared(node, family) : List.of()));
                });
        return new SplitSample(
                family,
                histories.tally().histories(),
                splits,
                IdenticalGenes.firstAlike(distances),
                Collections.nCopies(family.size(), new BitSet()),
                histories.hasTransfers());
    }

    private static BitSet genomes(Node node, int side) {
        return IntStream.of(node.history().branches(node.parts()[side])).collect(BitSet::new, BitSet::set, BitSet::or);
    }

    private static List<Integer> spared(Node node, GeneFamily family) {
        List<Integer> spared = new ArrayList<>();
        Reconciliation history = node.history();
        for (int side = 0; side < 2; side++) {
            BitSet species = IntStream.of(history.genes(node.parts()[1 - side]))
                    .map(family::speciesOf)
                    .collect(BitSet::new, BitSet::set, BitSet::or);
            BitSet genomes = genomes(node, 1 - side);
            IntStream.range(node.parts()[side], history.end(node.parts()[side]))
                    .filter(v -> history.isLeaf(v)
                            && species.get(family.speciesOf(history.gene(v)))
                            && !genomes.get(history.branch(v)))
                    .forEach(v -> spared.add(history.gene(v)));
        }
        return spared.stream().sorted().toList();
    }

    /** Returns the same with the pairs that are not homologous, which are never listed. */
    public SplitSample without(List<BitSet> pairs) {
        return new SplitSample(family, histories, splits, alike, pairs, hasTransfers);
    }

    public boolean areHomologous(int x, int y) {
        return !unrelated.get(Math.max(x, y)).get(Math.min(x, y));
    }

    /** Returns the sample of all genes of some species, in time linear in this one. Their pairs are the same in both. */
    SplitSample among(Predicate<String> species) {
        int[] genes = family.genesOf(species);
        // What each part has become, or -1 if none of its genes is left.
        int[] parts = new int[family.size() + splits.size()];
        Arrays.fill(parts, -1);
        IntStream.range(0, genes.length).forEach(i -> parts[genes[i]] = i);
        List<Bipartition> kept = new ArrayList<>();
        for (int i = 0; i < splits.size(); i++) {
            Bipartition split = splits.get(i);
            int one = parts[split.one()];
            int other = parts[split.other()];
            parts[family.size() + i] = one < 0 || other < 0 ? Math.max(one, other) : genes.length + kept.size();
            if (one >= 0 && other >= 0) {
                List<Integer> spared = split.spared().stream()
                        .map(gene -> parts[gene])
                        .filter(gene -> gene >= 0)
                        .toList();
                kept.add(new Bipartition(one, other, split.count(), split.speciations(), split.replacements(), spared));
            }
        }
        Map<Integer, Integer> firsts = new HashMap<>();
        return new SplitSample(
                family.part(genes),
                histories,
                kept,
                IntStream.of(genes)
                        .map(gene -> firsts.computeIfAbsent(alike[gene], unseen -> parts[gene]))
                        .toArray(),
                IntStream.of(genes)
                        .mapToObj(gene -> unrelated.get(gene).stream()
                                .map(before -> parts[before])
                                .filter(before -> before >= 0)
                                .collect(BitSet::new, BitSet::set, BitSet::or))
                        .toList(),
                hasTransfers);
    }

    /** Returns the genes of a part, given room for as many numbers as there are genes, twice. */
    int[] genes(int part, int[] pending, int[] found) {
        int count = 0;
        pending[0] = part;
        for (int top = 1; top > 0; ) {
            int next = pending[--top];
            if (next < family.size()) {
                found[count++] = next;
            } else {
                pending[top++] = splits.get(next - family.size()).one();
                pending[top++] = splits.get(next - family.size()).other();
            }
        }
        return Arrays.copyOf(found, count);
    }
}
