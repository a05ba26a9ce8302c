package org.bestmatch.simulation.score;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Names;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;

/**
 * The genome duplications, hybrids and subgenomes that a simulation or a run states. A branch is known by its species,
 * because two trees may name it differently.
 */
public final class PolyploidClaims {
    /** An event, with its branch and its parents as lists of species. */
    public record Claim(String kind, String species, String parents) {}

    /** Whether a true event was found, or a stated one is false. */
    public enum Verdict {
        FOUND,
        MISSED,
        FALSE
    }

    /** A claim with its verdict, and with each side's retention or NaN. */
    public record Judged(Claim claim, Verdict verdict, double trueRetention, double retention) {}

    private record Stated(Claim claim, double retention) {}

    private record Assigned(String species, String parent) {}

    private final Set<String> hybrids;
    private final Map<String, List<String>> speciesBelow = new HashMap<>();
    private final List<Stated> events = new ArrayList<>();
    private final Map<String, Assigned> genes = new HashMap<>();

    /** Takes the tree whose branches are named, and the simulation's species and hybrids as {@link Names#key} spells them. */
    public PolyploidClaims(Tree tree, Set<String> species, Set<String> hybrids) {
        this.hybrids = hybrids;
        species.forEach(name -> speciesBelow.put(name, List.of(name)));
        for (int v = 0; v < tree.size(); v++) {
            List<String> below = IntStream.range(v, tree.end(v))
                    .filter(tree::isLeaf)
                    .mapToObj(leaf -> Names.key(tree.label(leaf)))
                    .map(leaf -> species.contains(leaf) ? leaf : leaf.replaceFirst(SpeciesBranches.FROM + ".*", ""))
                    .distinct()
                    .sorted()
                    .toList();
            speciesBelow.put(Names.key(tree.label(v)), below);
        }
    }

    public void addEvent(String branch, String kind, double retention, List<String> parents) {
        String both = parents.stream().map(this::parent).sorted().collect(Collectors.joining(","));
        events.add(new Stated(new Claim(kind, String.join("+", below(branch)), both), retention));
    }

    public void addGene(String gene, String species, String parent) {
        genes.put(gene, new Assigned(species, parent(parent)));
    }

    /** Takes these claims as the truth, and returns a verdict on each, then on the others of a run. */
    public List<Judged> judgeEvents(PolyploidClaims run) {
        List<Stated> left = new ArrayList<>(run.events);
        List<Judged> judged = new ArrayList<>();
        for (Stated truth : events) {
            int at = left.stream().map(Stated::claim).toList().indexOf(truth.claim());
            double retention = at < 0 ? Double.NaN : left.remove(at).retention();
            judged.add(
                    new Judged(truth.claim(), at < 0 ? Verdict.MISSED : Verdict.FOUND, truth.retention(), retention));
        }
        return Stream.concat(
                        judged.stream(),
                        left.stream()
                                .map(wrong -> new Judged(wrong.claim(), Verdict.FALSE, Double.NaN, wrong.retention())))
                .toList();
    }

    /** Returns for each true hybrid its genes, those that a run gave a parent, and those with the right one. */
    public SortedMap<String, Tally> judgeSubgenomes(PolyploidClaims run) {
        SortedMap<String, Tally> tallies = new TreeMap<>();
        genes.forEach((gene, truth) -> {
            Assigned stated = run.genes.get(gene);
            boolean right = stated != null && stated.parent().equals(truth.parent());
            tallies.merge(truth.species(), new Tally(1, stated == null ? 0 : 1, right ? 1 : 0), Tally::plus);
        });
        return tallies;
    }

    /** Hybrids are left out, as the sister of one subgenome may hold another. */
    private String parent(String branch) {
        return below(branch).stream().filter(name -> !hybrids.contains(name)).collect(Collectors.joining("+"));
    }

    private List<String> below(String branch) {
        List<String> species = speciesBelow.get(Names.key(branch));
        if (species == null) {
            throw new InputException("The branch " + Names.quote(branch)
                    + " is not in the ancestors.nwk beside this table. Give the files of one run.");
        }
        return species;
    }
}
