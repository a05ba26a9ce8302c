package org.bestmatch.simulation.chromosome;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.simulation.history.DatedTree;
import org.bestmatch.simulation.history.Event;
import org.bestmatch.simulation.history.Event.Kind;
import org.bestmatch.simulation.history.History;
import org.bestmatch.simulation.history.Polyploids;

/** Puts the genes of families that share a species tree on its chromosomes. Safe for many threads. */
public final class Chromosomes {
    /** The farthest that a tandem copy lands from its original, which is far less than the gap between families. */
    private static final int TANDEM_DISTANCE = 1000;

    private final ChromosomeModel model;
    private final Karyotypes karyotypes;
    private final long seed;

    public Chromosomes(DatedTree species, Polyploids polyploids, ChromosomeModel model, long seed) {
        this.model = model;
        this.karyotypes = new Karyotypes(species, polyploids.duplications(), model, Seeds.stream(seed, "chromosomes"));
        this.seed = seed;
    }

    /** Returns the locus of the gene at each node of a history's tree. */
    public List<Site> loci(History history) {
        UniformRandomProvider random =
                Seeds.stream(seed, "loci of " + history.family().name());
        Tree tree = history.tree();
        Site[] loci = new Site[tree.size()];
        for (int v = 0; v < tree.size(); v++) {
            Event event = history.event(v);
            // Rearrangements keep a uniform locus uniform, so it does not matter when a gene jumped.
            if (v == Tree.ROOT || jumps(history.event(tree.parent(v)), event, random)) {
                loci[v] = karyotypes.anywhere(event.species(), event.age(), random);
                continue;
            }
            Event before = history.event(tree.parent(v));
            Site start = loci[tree.parent(v)];
            if (before.kind() == Kind.GENOME_DUPLICATION) {
                start = Karyotypes.inCopy(start, event.copy(), tree.children(tree.parent(v)).length);
            } else if (event.copy() > 0) {
                int distance = (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(TANDEM_DISTANCE));
                start = karyotypes.beside(start, distance, event.species(), before.age());
            }
            loci[v] = karyotypes.follow(start, event.species(), before.age(), event.age());
        }
        return List.of(loci);
    }

    /** Draws whether a gene is transferred, dispersed or transposed between two of its events. */
    private boolean jumps(Event before, Event event, UniformRandomProvider random) {
        boolean dispersed = before.kind() == Kind.DUPLICATION && random.nextDouble() >= model.tandemShare();
        return (event.copy() > 0 && (dispersed || before.kind() == Kind.TRANSFER))
                || random.nextDouble() >= StrictMath.exp(-model.transpositionRate() * (before.age() - event.age()));
    }
}
