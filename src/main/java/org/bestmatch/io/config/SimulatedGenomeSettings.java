package org.bestmatch.io.config;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.bestmatch.common.Names;
import org.bestmatch.common.Numbers;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.simulation.chromosome.ChromosomeModel;
import org.bestmatch.simulation.chromosome.Chromosomes;
import org.bestmatch.simulation.history.DatedTree;
import org.bestmatch.simulation.history.Polyploids;
import org.bestmatch.simulation.history.Polyploids.GenomeDuplication;
import org.bestmatch.simulation.history.Polyploids.Hybrid;
import org.bestmatch.simulation.history.Polyploids.Point;
import org.bestmatch.simulation.history.Simulator;

/** Reads what {@code simulate} does to whole genomes: their duplications, hybrids and chromosomes. */
public final class SimulatedGenomeSettings {
    public static final List<String> KEYS = List.of(
            "genome_duplications",
            "genome_triplications",
            "retention",
            "fractionation_rate",
            "hybrids",
            "chromosomes",
            "inversion_rate",
            "translocation_rate",
            "transposition_rate",
            "tandem_share");

    private static final int MAX_CHROMOSOMES = 100;

    private SimulatedGenomeSettings() {}

    /** Returns a simulator with the genome duplications and hybrids, if any are given. */
    public static Simulator withPolyploids(Parameters given, Simulator plain) {
        List<GenomeDuplication> duplications = new ArrayList<>();
        for (int copies = 2; copies <= 3; copies++) {
            for (Settings item : given.get(copies == 2 ? "genome_duplications" : "genome_triplications")
                    .list()) {
                Point point = point(item, item.text(), sharedTree(item, plain).named(), 0.5);
                if (duplications.stream().anyMatch(other -> other.point().equals(point))) {
                    throw item.error("Two events are at one point of this branch. Give each an age, as in BRANCH@0.3.");
                }
                duplications.add(new GenomeDuplication(point, copies));
            }
        }
        if (duplications.isEmpty()) {
            given.refuse("without a genome duplication or triplication", "retention", "fractionation_rate");
        }
        Set<String> taken = new HashSet<>();
        Polyploids polyploids = new Polyploids(
                duplications,
                given.get("hybrids").list().stream()
                        .map(item -> hybrid(item, sharedTree(item, plain).named(), taken))
                        .toList(),
                AllowedRange.SHARE.of(given.get("retention"), 0.25),
                AllowedRange.POSITIVE.of(given.get("fractionation_rate"), 10));
        return polyploids.isEmpty() ? plain : plain.with(polyploids);
    }

    /** Returns the order of a simulator's genes, if chromosomes are asked for. */
    public static Optional<Chromosomes> geneOrder(Parameters given, Simulator simulator) {
        Settings chromosomes = given.get("chromosomes");
        if (!chromosomes.isPresent()) {
            given.refuse(
                    "without chromosomes",
                    "inversion_rate",
                    "translocation_rate",
                    "transposition_rate",
                    "tandem_share");
            return Optional.empty();
        }
        ChromosomeModel model = new ChromosomeModel(
                AllowedRange.count(chromosomes, MAX_CHROMOSOMES, 0),
                AllowedRange.NOT_NEGATIVE.of(given.get("inversion_rate"), 10),
                AllowedRange.NOT_NEGATIVE.of(given.get("translocation_rate"), 1),
                AllowedRange.NOT_NEGATIVE.of(given.get("transposition_rate"), 0.02),
                AllowedRange.SHARE.of(given.get("tandem_share"), 0.5));
        return Optional.of(
                new Chromosomes(sharedTree(chromosomes, simulator), simulator.polyploids(), model, given.seed()));
    }

    private static DatedTree sharedTree(Settings asking, Simulator simulator) {
        return simulator
                .sharedLineages()
                .orElseThrow(() -> asking.error(
                        "This needs one species tree for all families. Add --shared-species-tree or --species-tree."));
    }

    private static Hybrid hybrid(Settings item, DatedTree species, Set<String> taken) {
        if (!item.text().matches("[^=:]+=[^=:]+:[^=:]+")) {
            throw item.error(Names.quote(item.text()) + " is not a hybrid. Write NAME=PARENT:PARENT, as in h=s01:s02.");
        }
        String[] parts = item.text().split("[=:]", -1);
        String name = Names.key(parts[0]);
        if (names(species.tree()).contains(name) || !taken.add(name)) {
            throw item.error("The name " + Names.quote(parts[0]) + " is taken. A hybrid is a new species; rename it.");
        }
        // Below the middle, so that a hybrid inherits a genome duplication on its parent's branch.
        List<Point> parents = List.of(point(item, parts[1], species, 0.25), point(item, parts[2], species, 0.25));
        if (parents.get(0).branch().equals(parents.get(1).branch())) {
            throw item.error("The two parents are one branch. Name two, or make it a genome duplication.");
        }
        return new Hybrid(parts[0], parents);
    }

    /** Reads BRANCH or BRANCH@AGE. Without an age, the point is a share of the way up the branch. */
    private static Point point(Settings item, String text, DatedTree species, double share) {
        String[] parts = text.split("@", 2);
        int v = branch(item, parts[0], species.tree());
        double end = species.age(v);
        double start = species.start(v);
        if (start == end) {
            throw item.error(
                    "The branch " + Names.quote(parts[0]) + " has no length. Give it one in the species tree.");
        }
        double age = parts.length == 1 ? end + share * (start - end) : Numbers.parse(parts[1]);
        if (!(end < age && age < start)) {
            throw item.error(Names.quote(text) + " is not on its branch. Give an age between " + (float) end + " and "
                    + (float) start + ".");
        }
        return new Point(species.tree().label(v), age);
    }

    /** Reads a node's name, or several joined by + for their common ancestor. */
    private static int branch(Settings item, String text, Tree tree) {
        List<String> names = names(tree);
        int ancestor = Tree.NONE;
        for (String name : names.contains(Names.key(text)) ? new String[] {text} : text.split("\\+", -1)) {
            int v = names.indexOf(Names.key(name));
            if (v < 0) {
                throw item.error("The species tree has no " + Names.quote(name) + "." + Names.suggestion(name, names)
                        + " Name a species, such as " + tree.label(tree.size() - 1)
                        + ", or two as A+B for their common ancestor.");
            }
            ancestor = ancestor == Tree.NONE ? v : ancestor;
            while (!tree.contains(ancestor, v)) {
                ancestor = tree.parent(ancestor);
            }
        }
        return ancestor;
    }

    private static List<String> names(Tree tree) {
        return IntStream.range(0, tree.size())
                .mapToObj(v -> Names.key(tree.label(v)))
                .toList();
    }
}
