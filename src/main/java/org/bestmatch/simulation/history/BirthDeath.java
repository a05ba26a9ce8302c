package org.bestmatch.simulation.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.bestmatch.common.InputException;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.simulation.history.Event.Kind;
import org.bestmatch.simulation.history.Polyploids.GenomeDuplication;

/**
 * Duplication, loss and transfer of genes along a dated species tree, by the algorithm of Gillespie (1977). All branches
 * share one clock, because a transfer joins two of them.
 */
final class BirthDeath {
    /** The most events in one family. High birth and death rates reach it though they keep the genes few. */
    static final int MAX_EVENTS = 500_000;

    /** A living gene: its latest event, which copy from that it is, and the species node below its branch. */
    private record Gene(int since, int copy, int branch, Ohnologs ohnologs) {
        /** Makes a gene that no genome duplication has touched. */
        Gene(int since, int copy, int branch) {
            this(since, copy, branch, new Ohnologs(1));
        }
    }

    private final DatedTree species;
    private final UniformRandomProvider random;
    private final ContinuousSampler exponential;
    private final double duplicationRate;
    private final double lossRate;
    private final double transferRate;
    private final boolean keepLastCopy;
    private final Polyploids polyploids;

    private final List<Event> events = new ArrayList<>();
    private final List<Gene> genes = new ArrayList<>();
    private final List<Integer> branches = new ArrayList<>();
    private final int[] copies;
    private int soleCopies;
    private int redundantCopies;

    private BirthDeath(DatedTree species, EventModel model, Polyploids polyploids, UniformRandomProvider random) {
        this.species = species;
        this.random = random;
        this.exponential = ZigguratSampler.Exponential.of(random);
        this.duplicationRate = model.duplication().draw(random);
        this.lossRate = model.loss().draw(random);
        this.transferRate = model.transfer().draw(random);
        this.keepLastCopy = model.keepLastCopy();
        this.polyploids = polyploids;
        this.copies = new int[species.tree().size()];
    }

    /** Returns what happens to the first gene of a family and to its descendants, oldest first. */
    static List<Event> draw(
            DatedTree species, Origin origin, EventModel model, Polyploids polyploids, UniformRandomProvider random) {
        BirthDeath process = new BirthDeath(species, model, polyploids, random);
        process.branches.add(Tree.ROOT);
        process.add(new Gene(Tree.NONE, 0, origin.branch()));
        double age = origin.age();
        for (int speciation : species.speciations()) {
            if (species.age(speciation) <= age) {
                process.advance(age, species.age(speciation));
                age = species.age(speciation);
            }
            process.speciate(speciation);
        }
        process.advance(age, 0);
        process.genes.forEach(gene -> process.log(Kind.GENE, gene, 0));
        return process.events;
    }

    /** Runs between two speciations, through the genome duplications of that time. */
    private void advance(double from, double until) {
        double age = from;
        for (GenomeDuplication duplication : polyploids.duplications()) {
            if (from >= duplication.point().age() && duplication.point().age() > until) {
                run(age, duplication.point().age());
                age = duplication.point().age();
                multiply(duplication.point().nodeIn(species), duplication.copies(), age);
            }
        }
        run(age, until);
    }

    /** Runs while only single genes change. Waiting times have no memory, so one that overshoots is simply dropped. */
    private void run(double from, double until) {
        double age = from;
        while (true) {
            double duplications = duplicationRate * genes.size();
            double transfers = branches.size() > 1 ? transferRate * genes.size() : 0;
            double fractionation = polyploids.fractionationRate() * redundantCopies;
            double total = duplications
                    + transfers
                    + fractionation
                    + lossRate * (genes.size() - (keepLastCopy ? soleCopies : 0));
            age -= exponential.sample() / total;
            if (!(age > until)) {
                return;
            }
            double draw = random.nextDouble() * total;
            if (draw < duplications) {
                copy(Kind.DUPLICATION, age);
            } else if (draw < duplications + transfers) {
                copy(Kind.TRANSFER, age);
            } else if (draw < duplications + transfers + fractionation) {
                lose(age, gene -> gene.ohnologs().redundant() > 0);
            } else {
                lose(age, gene -> !keepLastCopy || copies[gene.branch()] > 1);
            }
        }
    }

    private void copy(Kind kind, double age) {
        int index = random.nextInt(genes.size());
        Gene gene = genes.get(index);
        int event = log(kind, gene, age);
        int landing = gene.branch();
        while (kind == Kind.TRANSFER && landing == gene.branch()) {
            landing = branches.get(random.nextInt(branches.size()));
        }
        genes.set(index, new Gene(event, 0, gene.branch(), gene.ohnologs()));
        add(new Gene(event, 1, landing));
    }

    private void lose(double age, Predicate<Gene> atRisk) {
        int index;
        do {
            index = random.nextInt(genes.size());
        } while (!atRisk.test(genes.get(index)));
        log(Kind.LOSS, remove(index), age);
    }

    private void speciate(int node) {
        int[] daughters = species.tree().children(node);
        branches.remove(Integer.valueOf(node));
        for (int daughter : daughters) {
            branches.add(daughter);
        }
        Map<Ohnologs, List<Ohnologs>> heirs = new HashMap<>();
        for (int index = genes.size() - 1; index >= 0; index--) {
            if (genes.get(index).branch() == node) {
                List<Ohnologs> sets = heirs.computeIfAbsent(
                        genes.get(index).ohnologs(),
                        set -> Stream.generate(set::inherited)
                                .limit(daughters.length)
                                .toList());
                int event = log(Kind.SPECIATION, remove(index), species.age(node));
                for (int i = 0; i < daughters.length; i++) {
                    add(new Gene(event, 0, daughters[i], sets.get(i)));
                }
            }
        }
    }

    private void multiply(int branch, int times, double age) {
        Map<Ohnologs, Ohnologs> heirs = new HashMap<>();
        for (int index = genes.size() - 1; index >= 0; index--) {
            if (genes.get(index).branch() == branch) {
                Ohnologs heir = heirs.computeIfAbsent(
                        genes.get(index).ohnologs(), set -> set.multiplied(times, polyploids.retention(), random));
                int event = log(Kind.GENOME_DUPLICATION, remove(index), age);
                for (int copy = 0; copy < times; copy++) {
                    add(new Gene(event, copy, branch, heir));
                }
            }
        }
    }

    private int log(Kind kind, Gene gene, double age) {
        if (events.size() == MAX_EVENTS) {
            throw exploded(MAX_EVENTS + " events");
        }
        events.add(new Event(kind, gene.since(), age, gene.branch(), gene.copy()));
        return events.size() - 1;
    }

    private void add(Gene gene) {
        if (genes.size() == GeneFamily.MAX_GENES) {
            throw exploded(GeneFamily.MAX_GENES + " genes");
        }
        genes.add(gene);
        count(gene, 1);
    }

    private Gene remove(int index) {
        Gene gene = genes.set(index, genes.get(genes.size() - 1));
        genes.remove(genes.size() - 1);
        count(gene, -1);
        return gene;
    }

    private void count(Gene gene, int change) {
        redundantCopies += gene.ohnologs().count(change);
        int branch = gene.branch();
        soleCopies -= copies[branch] == 1 ? 1 : 0;
        copies[branch] += change;
        soleCopies += copies[branch] == 1 ? 1 : 0;
    }

    private InputException exploded(String limit) {
        return new InputException("The family grew past the limit of " + limit + ", at duplication_rate "
                + (float) duplicationRate + ", loss_rate " + (float) lossRate + " and transfer_rate "
                + (float) transferRate + ". Lower the rates: they count per gene and unit of time, and the species"
                + " tree's origin has age " + (float) species.origin() + ".");
    }
}
