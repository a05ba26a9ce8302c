package org.bestmatch.genetree.fit;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Names;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.CommonAncestors;
import org.bestmatch.genetree.reconcile.GenomeDuplication;
import org.bestmatch.genetree.reconcile.Rates;

/**
 * What the user has said of the clade, which the fit does not question.
 *
 * @param searches whether to look for genome duplications and hybrids
 * @param stated the event on some branches, or nothing where there was none. {@code A+B} is the ancestor of A and B.
 */
public record Premises(Transfers transfers, boolean searches, Map<String, Optional<GenomeDuplication.Kind>> stated) {
    public static final Premises NONE = new Premises(Transfers.AUTO, true, Map.of());

    /** For a fit that only compares species trees. */
    public static final Premises DIPLOID = new Premises(Transfers.AUTO, false, Map.of());

    /** Until it is fitted, a stated genome duplication keeps this share of the copies. */
    private static final double RETENTION = 0.5;

    /** Returns rates with the stated events, and without those that are ruled out. */
    public Rates imposedOn(Rates given, SpeciesBranches species) {
        Rates rates = given;
        for (Map.Entry<Integer, Optional<GenomeDuplication.Kind>> claim :
                on(species).entrySet()) {
            int branch = claim.getKey();
            if (!claim.getValue().equals(given.polyploidy().on(species, branch).map(GenomeDuplication::kind))) {
                Optional<GenomeDuplication> event =
                        claim.getValue().map(kind -> new GenomeDuplication(kind, RETENTION, Double.NaN));
                rates = rates.with(rates.polyploidy().with(species, branch, event))
                        .withDuplication(
                                species,
                                branch,
                                event.isPresent() ? RETENTION : given.typical().duplication());
            }
        }
        return rates;
    }

    /** Refuses a name that is no branch of a tree. */
    public void check(SpeciesBranches species) {
        for (String name : stated.keySet()) {
            if (branch(name, species) < 0) {
                throw new InputException("--genome-duplications names " + Names.quote(name)
                        + ", which is no branch of the species tree. Give a species, the label of a node, or A+B for the ancestor of two species."
                        + Names.suggestion(
                                name,
                                IntStream.range(0, species.size())
                                        .mapToObj(species::name)
                                        .toList()));
            }
        }
    }

    /** Returns what is stated, by branch. */
    Map<Integer, Optional<GenomeDuplication.Kind>> on(SpeciesBranches species) {
        Map<Integer, Optional<GenomeDuplication.Kind>> byBranch = new TreeMap<>();
        stated.forEach((name, kind) -> byBranch.put(branch(name, species), kind));
        byBranch.remove(-1);
        return byBranch;
    }

    private static int branch(String name, SpeciesBranches species) {
        int plus = name.indexOf('+');
        if (species.indexOf(name) >= 0 || plus < 0) {
            return species.indexOf(name);
        }
        int one = species.indexOf(name.substring(0, plus));
        int other = species.indexOf(name.substring(plus + 1));
        return one < 0 || other < 0 ? -1 : new CommonAncestors(species.tree()).of(one, other);
    }
}
