package org.bestmatch.simulation.history;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import org.bestmatch.data.tree.Tree;

/**
 * Turns the durations in a history into substitutions. It replays the events in order, marking each gene as conserved
 * or divergent by the rules of Stadler et al. A gene between two events goes by the index of the later one.
 */
final class GeneRates {
    private final List<Event> events;
    private final RateModel model;
    private final UniformRandomProvider random;

    private final List<Set<Integer>> genesInBranch = new ArrayList<>();
    private final boolean[] divergent;
    private final double[] factor;
    /** The age since which a gene has had its factor. */
    private final double[] since;
    /** The time that a gene lived before that, weighted by its factors. */
    private final double[] lengths;

    private GeneRates(List<Event> events, int branches, RateModel model, UniformRandomProvider random) {
        this.events = events;
        this.model = model;
        this.random = random;
        this.divergent = new boolean[events.size()];
        this.factor = new double[events.size()];
        this.since = new double[events.size()];
        this.lengths = new double[events.size()];
        for (int branch = 0; branch < branches; branch++) {
            genesInBranch.add(new HashSet<>());
        }
    }

    /** Returns the expected substitutions per site on the branch above each event. The events come oldest first. */
    static double[] lengths(
            List<Event> events, double origin, double[] lineageRates, RateModel model, UniformRandomProvider random) {
        List<List<Integer>> children = new ArrayList<>();
        for (int e = 0; e < events.size(); e++) {
            children.add(new ArrayList<>(2));
            if (events.get(e).parent() != Tree.NONE) {
                children.get(events.get(e).parent()).add(e);
            }
        }
        GeneRates rates = new GeneRates(events, lineageRates.length, model, random);
        rates.start(0, origin, false);
        for (int e = 0; e < events.size(); e++) {
            rates.replay(e, children.get(e));
            rates.lengths[e] *= lineageRates[events.get(e).species()];
        }
        return rates.lengths;
    }

    private void replay(int gene, List<Integer> children) {
        Event event = events.get(gene);
        Set<Integer> others = genesInBranch.get(event.species());
        others.remove(gene);
        advance(gene, event.age());
        switch (event.kind()) {
            case SPECIATION -> children.forEach(child -> start(child, event.age(), divergent[gene]));
            case DUPLICATION, GENOME_DUPLICATION -> {
                int diverging = divergent[gene] ? 2 : model.fates().drawDivergentCopies(random);
                // The children come in the order of their next events, which must not decide who diverges.
                int first = random.nextInt(children.size());
                start(children.get(first), event.age(), diverging > 0);
                for (int i = 1; i < children.size(); i++) {
                    start(children.get((first + i) % children.size()), event.age(), diverging > 1);
                }
            }
            case TRANSFER -> {
                for (int child : children) {
                    if (events.get(child).species() == event.species()) {
                        start(child, event.age(), divergent[gene], factor[gene]);
                    } else {
                        start(child, event.age(), true);
                    }
                }
            }
            case LOSS -> {
                if (others.size() == 1) {
                    start(others.iterator().next(), event.age(), false);
                }
            }
            case GENE -> {}
        }
    }

    private void start(int gene, double age, boolean diverges) {
        start(gene, age, diverges, diverges ? model.divergence().draw(random) : 1);
    }

    /** Gives a new or living gene its state from an age on. */
    private void start(int gene, double age, boolean diverges, double newFactor) {
        advance(gene, age);
        divergent[gene] = diverges;
        factor[gene] = newFactor;
        genesInBranch.get(events.get(gene).species()).add(gene);
    }

    private void advance(int gene, double age) {
        lengths[gene] += factor[gene] * (since[gene] - age);
        since[gene] = age;
    }
}
