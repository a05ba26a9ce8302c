package org.bestmatch.speciestree;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.bestmatch.common.Names;
import org.bestmatch.common.Parallel;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.tree.CladeNames;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.distance.NeighborJoining;

/** The orthologs of some families, and what they say of the unrooted species tree. */
final class Orthologies {
    private final List<String> species;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<List<OrthologTree>> families;
    private final Map<List<Long>, double[]> known = new HashMap<>();
    private final long genes;
    private final Optional<SpeciesDistances> lengths;

    /** Takes families that each have two species or more. */
    Orthologies(List<FamilyTree> trees) {
        Map<String, String> spellings = new TreeMap<>();
        trees.forEach(tree -> tree.family().species().forEach(name -> spellings.putIfAbsent(Names.key(name), name)));
        species = spellings.values().stream().sorted().toList();
        species.forEach(name -> numbers.put(Names.key(name), numbers.size()));
        families =
                trees.stream().map(tree -> OrthologTree.of(tree, this::number)).toList();
        genes = trees.stream().mapToLong(tree -> tree.family().size()).sum();
        List<OrthologTree> measured =
                all().stream().filter(part -> part.measured).toList();
        lengths = measured.isEmpty() ? Optional.empty() : Optional.of(SpeciesDistances.inLengths(measured, species));
    }

    /** Returns the number of a species, or -1 if no family has it. */
    int number(String name) {
        return numbers.getOrDefault(Names.key(name), -1);
    }

    /**
     * Returns the binary tree in which no branch has a rival with more votes. Its root means nothing. It starts from
     * neighbour joining, and takes O(genes) time for each branch that it judges.
     */
    Tree search() {
        Tree tree = NeighborJoining.bioNj(
                SpeciesDistances.inBranches(all(), species).matrix(), distance -> distance);
        Set<Long> visited = new HashSet<>(Set.of(signature(tree)));
        while (true) {
            Tree best = tree;
            double most = 0;
            for (int v = 1; v < tree.size(); v++) {
                Optional<Quartering> around = around(tree, v);
                if (around.isEmpty()) {
                    continue;
                }
                double[] votes = totals(around.get());
                int rival = votes[1] >= votes[2] ? 1 : 2;
                if (votes[rival] - votes[0] > most) {
                    Tree changed = around.get().rearranged(rival);
                    // Votes are shares, which need not add up to one score for the whole tree, so moves could circle.
                    if (!visited.contains(signature(changed))) {
                        best = changed;
                        most = votes[rival] - votes[0];
                    }
                }
            }
            if (!visited.add(signature(best))) {
                return tree;
            }
            tree = best;
        }
    }

    Optional<Quartering> around(Tree tree, int branch) {
        return Quartering.of(tree, branch, species.size(), this::number);
    }

    /** Returns each family's votes for the three pairings. */
    double[][] votes(Quartering around) {
        double[][] votes = new double[families.size()][Quartering.PAIRINGS];
        Parallel.forEach(
                votes.length, 500 * genes, f -> families.get(f).forEach(tree -> around.addVote(tree, votes[f])));
        return votes;
    }

    /** Returns the votes of all families together. */
    double[] totals(Quartering around) {
        return known.computeIfAbsent(around.key(), unseen -> totals(votes(around)));
    }

    static double[] totals(double[][] votes) {
        double[] totals = new double[Quartering.PAIRINGS];
        Arrays.setAll(
                totals,
                pairing -> Arrays.stream(votes).mapToDouble(own -> own[pairing]).sum());
        return totals;
    }

    /** Returns a tree of these species with lengths in the unit of the gene trees, or with none if those have none. */
    Tree withLengths(Tree tree) {
        return lengths.map(distances -> distances.fitLengths(tree, this::number))
                .orElseGet(() -> tree.withLengths(length -> Double.NaN));
    }

    private List<OrthologTree> all() {
        return families.stream().flatMap(List::stream).toList();
    }

    private static long signature(Tree tree) {
        return LongStream.of(CladeNames.keys(tree))
                .map(key -> Seeds.mix(0, key))
                .sum();
    }
}
