package org.bestmatch.io.config;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.bestmatch.common.InputException;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.tree.Newick;
import org.bestmatch.simulation.history.DatedTree;
import org.bestmatch.simulation.history.EventModel;
import org.bestmatch.simulation.history.Range;
import org.bestmatch.simulation.history.RateModel;
import org.bestmatch.simulation.history.RateModel.Divergence;
import org.bestmatch.simulation.history.RateModel.Fates;
import org.bestmatch.simulation.history.Simulator;
import org.bestmatch.simulation.history.SpeciesModel;
import org.bestmatch.simulation.history.SpeciesModel.Innovation;
import org.jspecify.annotations.Nullable;

/** Reads the models of a simulation, for {@code simulate} and for a study. What is left out is as in the paper. */
public final class SimulationSettings {
    public static final List<String> KEYS = List.of(
            "species",
            "shared_species_tree",
            "species_tree",
            "duplication_rate",
            "loss_rate",
            "transfer_rate",
            "keep_last_copy",
            "young_families",
            "substitution_rate",
            "lineage_variance",
            "conservation",
            "subfunctionalization",
            "neofunctionalization",
            "divergent_rates",
            "divergent_shape",
            "divergent_scale",
            "divergent_max");

    /** The number of scenarios in the paper. */
    public static final int FAMILIES = 2000;

    /** It gives the mean of the paper's Γ distribution. */
    private static final double DIVERGENT_MAX = 3.2;

    private enum DivergentRates {
        GAMMA,
        UNIFORM
    }

    private final Parameters given;
    private final @Nullable Path yaml;

    /** Takes the YAML file too, if there is one, as paths in it start at its folder. */
    public SimulationSettings(Parameters given, @Nullable Path yaml) {
        this.given = given;
        this.yaml = yaml;
    }

    public Simulator simulator(long seed) {
        return new Simulator(species(), events(), rates(), seed);
    }

    /** Returns the file of the user's species tree, unless there is none or the setting holds the tree itself. */
    public Optional<Path> speciesTreeFile() {
        Settings tree = given.get("species_tree");
        if (!tree.isPresent() || tree.text().startsWith("(")) {
            return Optional.empty();
        }
        try {
            if (yaml != null && !given.isFlag("species_tree") && yaml.toFile().isFile()) {
                return Optional.of(yaml.toRealPath().resolveSibling(tree.text()));
            }
            return Optional.of(Path.of(tree.text()));
        } catch (IOException | InvalidPathException e) {
            throw tree.error("This is neither a path nor a Newick tree. Correct it.");
        }
    }

    private SpeciesModel species() {
        Settings shared = given.get("shared_species_tree");
        if (given.get("species_tree").isPresent()) {
            given.refuse("with a species tree of your own", "species");
            if (!shared.flag(true)) {
                throw shared.error("A species tree of your own serves all families. Remove this setting.");
            }
            return new SpeciesModel.Given(datedTree());
        }
        Settings species = given.get("species");
        if (!species.isPresent()) {
            return new Innovation(Innovation.PAPER.fewest(), Innovation.PAPER.most(), shared.flag(false));
        }
        List<Settings> ends = ends(species);
        return new Innovation(
                AllowedRange.count(ends.get(0), SpeciesModel.MAX_SPECIES, 0),
                AllowedRange.count(ends.get(1), SpeciesModel.MAX_SPECIES, 0),
                shared.flag(false));
    }

    private DatedTree datedTree() {
        Source source = speciesTreeFile()
                .map(Source::of)
                .orElseGet(() ->
                        Source.of("species_tree", given.get("species_tree").text()));
        Tree tree = Newick.read(source);
        try {
            return DatedTree.of(tree);
        } catch (InputException e) {
            throw e.at(source.name());
        }
    }

    private EventModel events() {
        EventModel paper = EventModel.PAPER;
        return new EventModel(
                range("duplication_rate", paper.duplication()),
                range("loss_rate", paper.loss()),
                range("transfer_rate", paper.transfer()),
                given.get("keep_last_copy").flag(paper.keepLastCopy()),
                AllowedRange.SHARE.of(given.get("young_families"), paper.youngFamilies()));
    }

    private RateModel rates() {
        RateModel paper = RateModel.PAPER;
        return new RateModel(
                AllowedRange.POSITIVE.of(given.get("substitution_rate"), paper.mean()),
                AllowedRange.NOT_NEGATIVE.of(given.get("lineage_variance"), paper.lineageVariance()),
                fates(paper.fates()),
                divergence());
    }

    private Fates fates(Fates paper) {
        Fates fates = new Fates(
                AllowedRange.NOT_NEGATIVE.of(given.get("conservation"), paper.conservation()),
                AllowedRange.NOT_NEGATIVE.of(given.get("subfunctionalization"), paper.subfunctionalization()),
                AllowedRange.NOT_NEGATIVE.of(given.get("neofunctionalization"), paper.neofunctionalization()));
        if (fates.conservation() + fates.subfunctionalization() + fates.neofunctionalization() == 0) {
            throw given.get("conservation").error("All three fates of a duplication have the weight 0. Raise one.");
        }
        return fates;
    }

    private Divergence divergence() {
        if (Parameters.choice(given.get("divergent_rates"), DivergentRates.GAMMA) == DivergentRates.UNIFORM) {
            given.refuse("with uniform divergent rates", "divergent_shape", "divergent_scale");
            return new Divergence.Uniform(AllowedRange.AT_LEAST_ONE.of(given.get("divergent_max"), DIVERGENT_MAX));
        }
        given.refuse("unless the divergent rates are uniform", "divergent_max");
        return new Divergence.Gamma(
                AllowedRange.POSITIVE.of(given.get("divergent_shape"), Divergence.Gamma.YEAST.shape()),
                AllowedRange.POSITIVE.of(given.get("divergent_scale"), Divergence.Gamma.YEAST.scale()));
    }

    private Range range(String key, Range otherwise) {
        if (!given.get(key).isPresent()) {
            return otherwise;
        }
        List<Settings> ends = ends(given.get(key));
        return new Range(AllowedRange.NOT_NEGATIVE.of(ends.get(0)), AllowedRange.NOT_NEGATIVE.of(ends.get(1)));
    }

    /** Returns the two ends of a range, which one number may stand for. */
    private static List<Settings> ends(Settings range) {
        List<Settings> ends = range.list();
        if (ends.size() == 1) {
            return List.of(ends.get(0), ends.get(0));
        }
        if (ends.size() != 2 || ends.get(0).number() > ends.get(1).number()) {
            throw range.error("Give one number, or the two ends of a range with the lower first.");
        }
        return ends;
    }
}
