package org.bestmatch.paper.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.bestmatch.common.EnumNames;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesTree;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.distance.DistanceEstimate;
import org.bestmatch.genetree.distance.DistanceModel;
import org.bestmatch.genetree.distance.SequenceDistances;
import org.bestmatch.genetree.distance.TreeDistances;
import org.bestmatch.infer.FamilyData;
import org.bestmatch.orthology.match.BestMatches;
import org.bestmatch.orthology.match.GeneTree;
import org.bestmatch.paper.quartet.Unresolved;
import org.bestmatch.simulation.history.History;
import org.bestmatch.simulation.history.Simulator;
import org.bestmatch.simulation.score.Measure;
import org.bestmatch.simulation.score.Measure.Relation;
import org.bestmatch.simulation.score.Measure.Scope;
import org.bestmatch.simulation.score.Scorecard;
import org.bestmatch.simulation.score.Tally;
import org.bestmatch.simulation.sequence.Evolver;

/** The trials of a study, grouped by the data that they share. Once it is filled, any thread may run any scenario. */
public final class Study {
    private final Simulator simulator;
    private final long seed;
    private final double epsilon;
    private final List<Group> groups = new ArrayList<>();

    /** The score of a trial in one scenario. */
    public record Score(Tally all, Tally withOutgroup) {
        public Tally on(Scope scope) {
            return scope == Scope.ALL ? all : withOutgroup;
        }
    }

    /** How sequences of a kind evolve, at a scale and a rate of indels, and how their distances are estimated. */
    public record Sequences(
            String name, BiFunction<Double, Double, Evolver> evolver, DistanceModel distance, Flaws flaws) {}

    private record Entry(Trial trial, Method method, double epsilon, Unresolved unresolved) {}

    private record Group(Flaws flaws, BiFunction<GeneFamily, Tree, FamilyData> data, List<Entry> entries) {}

    /** The genes of a scenario, the species tree that the methods are given, and the truth. */
    private record Setting(GeneTree genes, SpeciesTree species, Scorecard.Truth truth) {}

    /** Takes the ε of best hits, outside the experiment that varies it. */
    public Study(Simulator simulator, long seed, double epsilon) {
        this.simulator = simulator;
        this.seed = seed;
        this.epsilon = epsilon;
    }

    public Simulator simulator() {
        return simulator;
    }

    /** Adds best hits on exact distances. */
    public void addEpsilons(List<Double> widths) {
        groups.add(new Group(
                Flaws.NONE,
                distances(0, 0),
                widths.stream()
                        .map(width -> new Entry(
                                new Trial(Trial.EPSILON, "exact", width, 0, EnumNames.of(Method.BEST_HIT)),
                                Method.BEST_HIT,
                                width,
                                Unresolved.TIE))
                        .toList()));
    }

    public void addNoise(boolean biased, double level, List<Method> methods) {
        groups.add(new Group(
                Flaws.NONE,
                biased ? distances(0, level) : distances(level, 0),
                entries(Trial.NOISE, biased ? "biased" : "random", level, 0, methods)));
    }

    public void addSequences(Sequences kind, double scale, double indelRate, List<Method> methods) {
        groups.add(new Group(
                kind.flaws(),
                sequences(kind, scale, indelRate),
                entries(Trial.SEQUENCES, kind.name(), scale, indelRate, methods)));
    }

    /** Adds mapping under each treatment of unresolved quartets, at scale 1 and without indels. */
    public void addUnresolved(Sequences kind, List<Unresolved> treatments) {
        groups.add(new Group(
                kind.flaws(),
                sequences(kind, 1, 0),
                treatments.stream()
                        .map(treatment -> new Entry(
                                new Trial(Trial.UNRESOLVED, kind.name(), 1, 0, EnumNames.of(treatment)),
                                Method.MAPPING,
                                epsilon,
                                treatment))
                        .toList()));
    }

    public List<Trial> trials() {
        return groups.stream()
                .flatMap(group -> group.entries().stream())
                .map(Entry::trial)
                .toList();
    }

    /** Returns the score of each trial in the scenario with a number. A family that died out has no pairs. */
    public List<Score> run(int number) {
        History history = simulator.history(number);
        if (history.family().size() == 0) {
            return Collections.nCopies(trials().size(), new Score(Tally.NONE, Tally.NONE));
        }
        Map<Flaws, Setting> settings = new HashMap<>();
        List<Score> scores = new ArrayList<>();
        for (Group group : groups) {
            Setting setting = settings.computeIfAbsent(group.flaws(), flaws -> setting(history, flaws));
            FamilyData data =
                    group.data().apply(setting.genes().family(), setting.genes().tree());
            for (Entry entry : group.entries()) {
                BestMatches found =
                        entry.method().apply(data, setting.species(), entry.epsilon(), entry.unresolved(), seed);
                Scorecard card = Scorecard.of(setting.truth(), found);
                scores.add(new Score(
                        card.tally(Measure.BEST_MATCHES),
                        card.tally(new Measure(Relation.BEST_MATCH, Scope.WITH_OUTGROUP))));
            }
        }
        return scores;
    }

    private Setting setting(History history, Flaws flaws) {
        GeneFamily all = history.family();
        UniformRandomProvider random = Seeds.stream(seed, "flaws of " + all.name());
        Tree tree = flaws.sequenced(history.geneTree().orElseThrow(), random);
        GeneFamily family = GeneFamily.of(
                all.name(),
                IntStream.of(tree.leaves()).mapToObj(tree::label).toList(),
                gene -> all.species().get(all.speciesOf(all.indexOf(gene))));
        GeneTree genes = new GeneTree(family, tree);
        SpeciesTree species = SpeciesTree.of(history.speciesTree(), family);
        return new Setting(
                genes,
                SpeciesTree.of(flaws.mistaken(species.tree(), random), family),
                new Scorecard.Truth(genes, Optional.of(species)));
    }

    private List<Entry> entries(String experiment, String data, double level, double indelRate, List<Method> methods) {
        return methods.stream()
                .map(method -> new Entry(
                        new Trial(experiment, data, level, indelRate, EnumNames.of(method)),
                        method,
                        epsilon,
                        Unresolved.TIE))
                .toList();
    }

    private BiFunction<GeneFamily, Tree, FamilyData> distances(double noise, double bias) {
        return (family, tree) ->
                new FamilyData(family, TreeDistances.of(tree, noise, bias, family.name(), seed), Optional.empty());
    }

    private BiFunction<GeneFamily, Tree, FamilyData> sequences(Sequences kind, double scale, double indelRate) {
        Evolver evolver = kind.evolver().apply(scale, indelRate);
        return (family, tree) -> {
            Alignment alignment = kind.flaws()
                    .cut(
                            evolver.evolve(tree, family.name(), seed),
                            Seeds.stream(seed, "fragments of " + family.name()));
            DistanceEstimate estimate =
                    SequenceDistances.estimate(alignment, kind.distance(), SequenceDistances.EQUAL_RATES);
            return new FamilyData(family, estimate.distances(), Optional.of(alignment));
        };
    }
}
