package org.bestmatch.simulation.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.data.tree.TreeBuilder;
import org.bestmatch.simulation.history.Event.Kind;

/** All that happened to a simulated gene family, with its reconciliation with the species tree. */
public final class History {
    private final DatedTree species;
    private final Polyploids polyploids;
    private final Tree tree;
    private final List<Event> events;
    private final GeneFamily family;

    /** Takes events with parents before children, and the substitutions above each. */
    History(
            String name,
            DatedTree species,
            Polyploids polyploids,
            List<Event> inOrder,
            double[] lengths,
            UniformRandomProvider random) {
        int[] survivors = IntStream.range(0, inOrder.size())
                .filter(e -> inOrder.get(e).kind() == Kind.GENE)
                .toArray();
        // Names in the order of the tree would hand the truth to any method that breaks ties by name.
        ArraySampler.shuffle(random, survivors);
        String[] labels = new String[inOrder.size()];
        for (int e = 0, losses = 0; e < labels.length; e++) {
            labels[e] = inOrder.get(e).kind() == Kind.LOSS ? name + "lost" + ++losses : "";
        }
        Map<String, String> speciesOfGene = new HashMap<>();
        int digits = Math.max(3, Integer.toString(survivors.length).length());
        for (int i = 0; i < survivors.length; i++) {
            int gene = survivors[i];
            labels[gene] = PaddedNames.numbered(name + "g", i + 1, digits);
            speciesOfGene.put(
                    labels[gene],
                    polyploids.speciesOf(species.tree().label(inOrder.get(gene).species())));
        }
        TreeBuilder builder = new TreeBuilder();
        List<Event> renumbered = new ArrayList<>();
        int[] nodeOf = preorderNumbers(inOrder);
        int[] eventAt = new int[nodeOf.length];
        for (int e = 0; e < nodeOf.length; e++) {
            eventAt[nodeOf[e]] = e;
        }
        for (int e : eventAt) {
            Event event = inOrder.get(e);
            int parent = e == 0 ? Tree.NONE : nodeOf[event.parent()];
            builder.add(parent, labels[e], lengths[e]);
            renumbered.add(new Event(event.kind(), parent, event.age(), event.species(), event.copy()));
        }
        this.species = species;
        this.polyploids = polyploids;
        this.tree = builder.build();
        this.events = List.copyOf(renumbered);
        this.family =
                GeneFamily.of(name, speciesOfGene.keySet(), gene -> Objects.requireNonNull(speciesOfGene.get(gene)));
    }

    /** Returns the surviving genes and their species. A family that died out has none. */
    public GeneFamily family() {
        return family;
    }

    /** Returns the species tree, as {@link DatedTree#tree} does, with a leaf for each subgenome of a hybrid. */
    public Tree speciesTree() {
        return species.tree();
    }

    /** Returns the tree of all events, losses included, with lengths in substitutions per site. */
    public Tree tree() {
        return tree;
    }

    /** Returns the event at a node of {@link #tree}. */
    public Event event(int node) {
        return events.get(node);
    }

    /** Returns the tree of the surviving genes, with lengths in substitutions per site, unless none survived. */
    public Optional<Tree> geneTree() {
        return family.size() == 0
                ? Optional.empty()
                : Optional.of(tree.restrictedTo(leaf -> event(leaf).kind() == Kind.GENE)
                        .sorted());
    }

    /** Counts the events, whether or not they left a surviving gene. */
    public Scenario scenario() {
        return new Scenario(
                family.name(),
                speciesTree().leaves().length - polyploids.hybrids().size(),
                family.size(),
                count(event -> event.kind() == Kind.DUPLICATION),
                count(event -> event.kind() == Kind.LOSS),
                count(event -> event.kind() == Kind.TRANSFER),
                count(event -> event.species() == Tree.ROOT && event.kind() == Kind.DUPLICATION),
                count(event -> event.species() == Tree.ROOT
                        && (event.kind() == Kind.SPECIATION || event.kind() == Kind.GENE)));
    }

    private int count(Predicate<Event> counts) {
        return (int) events.stream().filter(counts).count();
    }

    private static int[] preorderNumbers(List<Event> events) {
        int[] descendants = new int[events.size()];
        for (int e = events.size() - 1; e > 0; e--) {
            descendants[events.get(e).parent()] += descendants[e] + 1;
        }
        int[] numbers = new int[events.size()];
        int[] numberedBelow = new int[events.size()];
        for (int e = 1; e < events.size(); e++) {
            int parent = events.get(e).parent();
            numbers[e] = numbers[parent] + 1 + numberedBelow[parent];
            numberedBelow[parent] += descendants[e] + 1;
        }
        return numbers;
    }
}
