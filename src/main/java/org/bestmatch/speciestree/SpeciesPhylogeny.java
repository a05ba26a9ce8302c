package org.bestmatch.speciestree;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.tree.CladeNames;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.data.tree.TreeBuilder;

/** Infers, roots and judges species trees from the gene trees of a sample of families. */
public final class SpeciesPhylogeny {
    /** Below this support, the user should look at a root or a branch. */
    public static final double SURE = 0.95;

    private static final double NO_CHANCE = 0.001;

    private final List<FamilyTree> families;
    private final Orthologies orthologies;
    private final long seed;

    /**
     * A tree and how sure its root is.
     *
     * @param rootSupport for a root on the branch above each node, or NaN if the families could not say
     */
    public record Rooted(Tree tree, IntToDoubleFunction rootSupport) {
        /** Takes a root as it is. */
        public static Rooted unjudged(Tree tree) {
            return new Rooted(tree, branch -> Double.NaN);
        }

        /** Returns another tree of these species, in which each branch has the root support that it has here. */
        public Rooted movedTo(Tree other) {
            long[] before = CladeNames.keys(tree);
            long[] after = CladeNames.keys(other);
            Map<Long, Double> supports = new HashMap<>();
            IntStream.range(1, tree.size())
                    .forEach(v -> supports.put(CladeNames.split(before, v), rootSupport.applyAsDouble(v)));
            return new Rooted(other, v -> supports.getOrDefault(CladeNames.split(after, v), Double.NaN));
        }
    }

    /** Takes families that each have two species or more, in an order that has nothing to do with their trees. */
    public SpeciesPhylogeny(List<FamilyTree> families, long seed) {
        this.families = families;
        this.orthologies = new Orthologies(families);
        this.seed = seed;
    }

    /** Returns whether a species shares a family with another. */
    public boolean knows(String species) {
        return orthologies.number(species) >= 0;
    }

    /** Returns the tree of some species, among which are all of the families'. The others hang from its root. */
    public Rooted infer(Collection<String> species) {
        Rooted known = families.isEmpty() ? Rooted.unjudged(star(species)) : inferKnown();
        List<String> unknown =
                species.stream().filter(name -> !knows(name)).sorted().toList();
        if (families.isEmpty() || unknown.isEmpty()) {
            return known;
        }
        Tree tree = known.tree();
        TreeBuilder builder = new TreeBuilder();
        IntStream.range(0, tree.size()).forEach(v -> builder.add(tree.parent(v), tree.label(v), tree.length(v)));
        double depth = Arrays.stream(tree.depths()).max().orElseThrow();
        unknown.forEach(name -> builder.add(Tree.ROOT, name, depth));
        return new Rooted(
                builder.build(), v -> v < tree.size() ? known.rootSupport().applyAsDouble(v) : Double.NaN);
    }

    private Rooted inferKnown() {
        Tree start = orthologies.search();
        if (start.leaves().length < 3) {
            return Rooted.unjudged(orthologies.withLengths(start).sorted());
        }
        RootedSearch.Result search = new RootedSearch(orthologies, families, seed).rearrange(start);
        return judged(
                SpeciesClock.balanced(orthologies.withLengths(search.tree().sorted()))
                        .sorted(),
                search.rootSupports());
    }

    /** Returns an inferred tree with some species on one side of its root. If they were no clade, they are made one. */
    public Tree withOutgroup(Tree tree, Predicate<String> outgroup) {
        TreeBuilder builder = new TreeBuilder();
        builder.add(Tree.NONE, "", Double.NaN);
        for (Predicate<String> side : List.of(outgroup, outgroup.negate())) {
            int across = IntStream.of(tree.leaves())
                    .filter(leaf -> !side.test(tree.label(leaf)))
                    .findFirst()
                    .orElseThrow();
            Tree seenFromAcross = tree.rootedAbove(across, 0);
            Tree own = seenFromAcross.restrictedTo(leaf -> side.test(seenFromAcross.label(leaf)));
            int[] added = new int[own.size()];
            for (int v = 0; v < own.size(); v++) {
                added[v] = builder.add(v == Tree.ROOT ? Tree.ROOT : added[own.parent(v)], own.label(v), Double.NaN);
            }
        }
        Tree joined = builder.build().sorted();
        boolean measurable = IntStream.of(joined.leaves()).allMatch(leaf -> knows(joined.label(leaf)));
        return measurable
                ? SpeciesClock.balanced(orthologies.withLengths(joined)).sorted()
                : joined;
    }

    /** Returns whether the families are sure of the best rooting of a tree, and leave its own root no chance. */
    public boolean contradictsRoot(Tree given, Rooted best) {
        if (!(best.rootSupport().applyAsDouble(1) >= SURE)) {
            return false;
        }
        Tree known = known(given);
        long root = CladeNames.split(CladeNames.keys(known), 1);
        long[] keys = keysOfKnown(best.tree());
        return known.children(Tree.ROOT).length == 2
                && IntStream.range(1, keys.length)
                        .filter(v -> CladeNames.split(keys, v) == root)
                        .allMatch(v -> best.rootSupport().applyAsDouble(v) < NO_CHANCE);
    }

    private static Tree star(Collection<String> species) {
        TreeBuilder builder = new TreeBuilder();
        builder.add(Tree.NONE, "", Double.NaN);
        species.stream().sorted().forEach(name -> builder.add(Tree.ROOT, name, Double.NaN));
        return builder.build();
    }

    /** Roots a tree that has all the species of the families. If those are fewer than three, any root will do. */
    public Rooted root(Tree unrooted) {
        if (IntStream.of(unrooted.leaves())
                        .filter(leaf -> knows(unrooted.label(leaf)))
                        .count()
                < 3) {
            return Rooted.unjudged(unrooted);
        }
        RootedSearch.Result search = new RootedSearch(orthologies, families, seed).root(known(unrooted));
        long root = CladeNames.split(CladeNames.keys(search.tree()), 1);
        long[] keys = keysOfKnown(unrooted);
        int branch = IntStream.range(1, unrooted.size())
                .filter(v -> CladeNames.split(keys, v) == root)
                .findFirst()
                .orElseThrow();
        // ASTRAL's lengths are in coalescent units, and lack the leaves'.
        Tree bare = unrooted.hasLengths() ? unrooted : unrooted.withLengths(length -> Double.NaN);
        Tree rooted = SpeciesClock.balanced(bare.rootedAbove(branch, bare.length(branch) / 2));
        return judged(CladeNames.carried(unrooted, rooted), search.rootSupports());
    }

    private Rooted judged(Tree tree, Map<Long, Double> rootSupports) {
        long[] keys = keysOfKnown(tree);
        return new Rooted(tree, v -> rootSupports.getOrDefault(CladeNames.split(keys, v), 0.0));
    }

    private Tree known(Tree tree) {
        return tree.restrictedTo(leaf -> knows(tree.label(leaf)));
    }

    private long[] keysOfKnown(Tree tree) {
        return CladeNames.keys(tree, leaf -> knows(tree.label(leaf)));
    }

    /** Judges the branch above each node. One with a single species on a side, or with no votes, gets nothing. */
    public List<Optional<BranchEvidence>> judge(Tree tree) {
        Map<Long, BranchEvidence> bySplit = new HashMap<>();
        Tree known = families.isEmpty() ? tree : known(tree);
        long[] own = CladeNames.keys(known);
        for (int v = 1; v < known.size(); v++) {
            long split = CladeNames.split(own, v);
            orthologies
                    .around(known, v)
                    .flatMap(around -> judge(around, split))
                    .ifPresent(evidence -> bySplit.putIfAbsent(split, evidence));
        }
        long[] keys = keysOfKnown(tree);
        return IntStream.range(0, tree.size())
                .mapToObj(v -> Optional.ofNullable(bySplit.get(CladeNames.split(keys, v))))
                .toList();
    }

    private Optional<BranchEvidence> judge(Quartering around, long split) {
        double[][] votes = orthologies.votes(around);
        double[] totals = Orthologies.totals(votes);
        double all = Arrays.stream(totals).sum();
        if (!(all > 0)) {
            return Optional.empty();
        }
        double[] supports = Bootstrap.ofVotes(votes, Seeds.stream(seed, "branch", split));
        int rival = totals[1] >= totals[2] ? 1 : 2;
        List<String> with = around.species(0, rival + 1);
        List<String> without = around.species(1, 4 - rival);
        return Optional.of(new BranchEvidence(
                supports[0],
                totals[0] / all,
                totals[rival] / all,
                (int) Arrays.stream(votes)
                        .filter(own -> Arrays.stream(own).sum() > 0)
                        .count(),
                with.size() <= without.size() ? with : without));
    }
}
