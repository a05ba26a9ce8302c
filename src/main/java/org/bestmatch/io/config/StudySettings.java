package org.bestmatch.io.config;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.bestmatch.genetree.distance.DistanceModel;
import org.bestmatch.io.source.Source;
import org.bestmatch.orthology.match.BestHits;
import org.bestmatch.paper.quartet.Unresolved;
import org.bestmatch.paper.study.Flaws;
import org.bestmatch.paper.study.Method;
import org.bestmatch.paper.study.Study;
import org.bestmatch.simulation.history.SpeciesModel;
import org.jspecify.annotations.Nullable;

/** Reads a study from YAML. A file that names no experiment has those of the paper. */
public final class StudySettings {
    public static final String PAPER = "paper";

    private static final List<String> EXPERIMENTS = List.of("epsilons", "noise", "sequences");

    private StudySettings() {}

    public static Settings paper() {
        return Settings.read(Source.resource(Study.class, "paper.yaml"));
    }

    public static Study read(Settings file, long seed, @Nullable Path yaml) {
        file.allowOnly("scenarios", "seed", "simulation", "best_hit_epsilon", "epsilons", "noise", "sequences");
        Settings simulation = file.get("simulation").allowOnly(SimulationSettings.KEYS.toArray(String[]::new));
        Study study = new Study(
                new SimulationSettings(new Parameters(simulation), yaml).simulator(seed),
                seed,
                AllowedRange.NOT_NEGATIVE.of(file.get("best_hit_epsilon"), BestHits.BEST_EPSILON));
        Settings experiments =
                EXPERIMENTS.stream().anyMatch(key -> file.get(key).isPresent()) ? file : paper();
        study.addEpsilons(numbers(experiments.get("epsilons"), AllowedRange.NOT_NEGATIVE));
        addNoise(study, experiments.get("noise").allowOnly("random", "biased", "methods"));
        for (Settings block : experiments.get("sequences").list()) {
            addSequences(study, block.allowOnly("kinds", "scales", "indel_rates", "methods", "unresolved"));
        }
        if (Set.copyOf(study.trials()).size() < study.trials().size()) {
            throw experiments
                    .get("sequences")
                    .error("Two blocks run one method on the same sequences. Remove it from one.");
        }
        if (study.trials().isEmpty()) {
            throw file.error("The study has nothing to run. Give epsilons, levels of noise or kinds of sequences.");
        }
        return study;
    }

    private static void addNoise(Study study, Settings noise) {
        List<Method> methods = methods(noise.get("methods"), "noise");
        if (methods.stream().anyMatch(Method::needsSequences)) {
            throw noise.get("methods").error("Mapping needs sequences. Move it to their methods.");
        }
        numbers(noise.get("random"), AllowedRange.NOT_NEGATIVE).forEach(level -> study.addNoise(false, level, methods));
        numbers(noise.get("biased"), AllowedRange.SHARE).forEach(level -> study.addNoise(true, level, methods));
    }

    private static void addSequences(Study study, Settings sequences) {
        List<Method> methods = methods(sequences.get("methods"), "sequences");
        List<Double> scales = numbers(sequences.get("scales"), AllowedRange.POSITIVE);
        List<Double> indelRates = numbers(sequences.get("indel_rates"), AllowedRange.NOT_NEGATIVE);
        List<Unresolved> treatments = choices(sequences.get("unresolved"), Unresolved.class);
        for (String name : sequences.get("kinds").keys()) {
            Study.Sequences kind = kind(name, sequences.get("kinds").get(name));
            for (double scale : scales.isEmpty() ? List.of(1.0) : scales) {
                for (double indelRate : indelRates.isEmpty() ? List.of(0.0) : indelRates) {
                    study.addSequences(kind, scale, indelRate, methods);
                }
            }
            if (!treatments.isEmpty()) {
                study.addUnresolved(kind, treatments);
            }
        }
    }

    private static Study.Sequences kind(String name, Settings kind) {
        kind.allowOnly(Stream.concat(
                        SequenceSettings.KEYS.stream(), Stream.of("distance", "missing", "fragments", "wrong_branches"))
                .toArray(String[]::new));
        SequenceSettings settings = SequenceSettings.read(new Parameters(kind));
        DistanceModel distance = Parameters.choice(kind.get("distance"), DistanceModel.AUTO);
        if (distance.alphabet()
                .filter(alphabet -> alphabet != settings.model().alphabet())
                .isPresent()) {
            throw kind.get("distance").error("This distance is not for the sequences of this model. Choose another.");
        }
        Flaws flaws = new Flaws(
                AllowedRange.BELOW_ONE.of(kind.get("missing"), 0),
                AllowedRange.SHARE.of(kind.get("fragments"), 0),
                kind.get("wrong_branches").integer(0) == 0
                        ? 0
                        : AllowedRange.count(kind.get("wrong_branches"), SpeciesModel.MAX_SPECIES, 0));
        return new Study.Sequences(name, (scale, rate) -> settings.evolver(scale, rate, rate), distance, flaws);
    }

    private static List<Method> methods(Settings list, String experiment) {
        return choices(
                list.isPresent() ? list : paper().get(experiment).list().get(0).get("methods"), Method.class);
    }

    private static <E extends Enum<E>> List<E> choices(Settings list, Class<E> type) {
        return list.list().stream()
                .map(item -> Parameters.choice(item, type))
                .distinct()
                .toList();
    }

    private static List<Double> numbers(Settings list, AllowedRange bound) {
        return list.list().stream().map(bound::of).sorted().distinct().toList();
    }
}
