package org.bestmatch.simulation.history;

import java.util.List;
import java.util.Optional;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * An endless supply of gene family histories. Each depends on the models, the seed and its own number alone. The species
 * tree, the events and the rates each have a random stream of their own, so a change to the rates leaves the events as
 * they were, and a change to the events leaves the species trees. Safe for many threads.
 */
public final class Simulator {
    /** The highest number of a family. Names have a fixed width, so that no batch needs to know the total. */
    public static final int MAX_FAMILY = 999_999;

    @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
    private record Lineages(DatedTree tree, double[] rates) {}

    private final SpeciesModel species;
    private final EventModel events;
    private final RateModel rates;
    private final Polyploids polyploids;
    private final long seed;
    private final @Nullable Lineages shared;

    public Simulator(SpeciesModel species, EventModel events, RateModel rates, long seed) {
        this(species, events, rates, Polyploids.NONE, seed);
    }

    private Simulator(SpeciesModel species, EventModel events, RateModel rates, Polyploids polyploids, long seed) {
        this.polyploids = polyploids;
        this.species = species;
        this.events = events;
        this.rates = rates;
        this.seed = seed;
        this.shared = species.shared() ? lineages(0) : null;
    }

    /** Returns a simulator with the settings of Stadler et al. */
    public static Simulator paper(long seed) {
        return new Simulator(SpeciesModel.Innovation.PAPER, EventModel.PAPER, RateModel.PAPER, seed);
    }

    /** Returns the name of the family with a number: f000001 for the first. */
    public static String name(int number) {
        return PaddedNames.numbered("f", number, 6);
    }

    /** Adds polyploids to a shared tree that has none. Their points are on its {@link DatedTree#named} form. */
    public Simulator with(Polyploids added) {
        return new Simulator(
                new SpeciesModel.Given(sharedLineages().orElseThrow().named()), events, rates, added, seed);
    }

    public Polyploids polyploids() {
        return polyploids;
    }

    /** Returns the species tree of all families, if they share one. A hybrid stands once, beside its first parent. */
    public Optional<Tree> sharedSpeciesTree() {
        return sharedLineages()
                .map(both -> polyploids.bySpecies(speciesTree(0, 1).tree()));
    }

    /** Returns that tree with a leaf for each subgenome of a hybrid. */
    public Optional<DatedTree> sharedLineages() {
        return Optional.ofNullable(shared).map(Lineages::tree);
    }

    /** Returns the family with a number from 1 to {@link #MAX_FAMILY}. */
    public History history(int number) {
        Lineages lineages = shared != null ? shared : lineages(number);
        DatedTree tree = lineages.tree();
        Origin origin = Origin.draw(tree, events.youngFamilies(), Seeds.stream(seed, "origin", number));
        List<Event> happened = BirthDeath.draw(tree, origin, events, polyploids, Seeds.stream(seed, "events", number));
        double[] lengths = GeneRates.lengths(
                happened, origin.age(), lineages.rates(), rates, Seeds.stream(seed, "gene rates", number));
        return new History(name(number), tree, polyploids, happened, lengths, Seeds.stream(seed, "gene names", number));
    }

    private DatedTree speciesTree(int number, int subgenomes) {
        return polyploids.graftedOn(species.draw(Seeds.stream(seed, "species tree", number)), subgenomes);
    }

    private Lineages lineages(int number) {
        DatedTree tree = speciesTree(number, 2);
        return new Lineages(tree, LineageRates.draw(tree, rates, Seeds.stream(seed, "lineage rates", number)));
    }
}
