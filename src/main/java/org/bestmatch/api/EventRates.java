package org.bestmatch.api;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.genetree.reconcile.BranchRates;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.io.result.RatesTable;

/**
 * The rates of duplication, transfer and loss on the branches of a species tree, with all else that is fitted across
 * families. {@link MatchFinder} fits, reads and takes them. They are immutable.
 */
public final class EventRates {
    final Rates rates;
    private final SpeciesBranches given;
    private final SpeciesBranches species;

    /**
     * The probabilities that a gene lineage duplicates, sends a transfer or is lost on one branch.
     *
     * @param name a species, or an inner node of the species tree
     * @param species those below the branch
     */
    public record Branch(String name, List<String> species, double duplication, double transfer, double loss) {}

    EventRates(Rates rates, SpeciesBranches species) {
        this.rates = rates;
        this.given = species;
        this.species = rates.speciesFor(species);
    }

    /** Returns the branches in preorder, the root's first. */
    public List<Branch> branches() {
        List<BranchRates> own = rates.on(species);
        return IntStream.range(0, own.size())
                .mapToObj(v -> new Branch(
                        species.name(v),
                        species.species(v),
                        own.get(v).duplication(),
                        own.get(v).transfer(),
                        own.get(v).loss()))
                .toList();
    }

    /** Returns the text of rates.tsv. */
    public String table() {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        RatesTable.write(rates, Optional.of(species), text);
        return text.toString(StandardCharsets.UTF_8);
    }

    boolean isFor(SpeciesBranches other) {
        return given.tree().equals(other.tree());
    }
}
