package org.bestmatch.cli.option;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.bestmatch.common.EnumNames;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Log;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.Alphabet;
import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.distance.DistanceEstimate;
import org.bestmatch.genetree.distance.DistanceModel;
import org.bestmatch.genetree.distance.SequenceDistances;
import org.bestmatch.genetree.distance.SpecialPairs;
import org.bestmatch.io.config.AllowedRange;
import org.bestmatch.io.sequence.Alignments;
import org.bestmatch.io.source.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how distances are estimated from an alignment, and the count of how that went. */
public final class ModelOptions {
    @Option(
            names = "--model",
            order = 30,
            paramLabel = "NAME",
            description = "p, or jc, k80, tn93 or hky for DNA, or wag, lg, jtt or blosum62 for proteins. The default,"
                    + " auto, is hky for DNA and lg for proteins, by a shortcut above " + Tuning.SHORTCUT_GENES
                    + " genes.")
    private DistanceModel model = DistanceModel.AUTO;

    @Option(
            names = "--gamma",
            order = 31,
            paramLabel = "SHAPE",
            description = "Correct distances for Gamma-distributed rates among sites. Default: equal rates.")
    private @Nullable Double gamma;

    private final Map<DistanceModel, Integer> used = new EnumMap<>(DistanceModel.class);
    private SpecialPairs special = SpecialPairs.NONE;

    public DistanceModel model() {
        return model;
    }

    /** Returns the same flags with a count of their own. */
    ModelOptions uncounted() {
        ModelOptions copy = new ModelOptions();
        copy.model = model;
        copy.gamma = gamma;
        return copy;
    }

    /** Returns the shape of {@code --gamma}, if it is given. */
    public OptionalDouble gamma() {
        return gamma == null ? OptionalDouble.empty() : OptionalDouble.of(gamma);
    }

    public void check() {
        if (gamma != null) {
            AllowedRange.POSITIVE.check("--gamma", gamma);
            if (model == DistanceModel.P || model == DistanceModel.BLOSUM62) {
                throw new InputException("--gamma has no effect with --model " + EnumNames.of(model) + ". Remove it.");
            }
        }
    }

    public Alignment read(Source source) {
        return Alignments.read(source, model.alphabet().orElse(null));
    }

    /** Estimates the distances of a family, on any thread. */
    public DistanceEstimate estimate(Alignment alignment) {
        DistanceEstimate estimate =
                SequenceDistances.estimate(alignment, model, gamma == null ? SequenceDistances.EQUAL_RATES : gamma);
        synchronized (this) {
            used.merge(model.resolve(alignment.alphabet()), 1, Integer::sum);
            special = special.plus(estimate.special());
        }
        return estimate;
    }

    /** Says which models were used, and how many pairs had no ordinary distance. */
    public synchronized void log() {
        used.forEach((chosen, families) -> Log.info("Distances by " + EnumNames.of(chosen)
                + chosen.alphabet()
                        .map(alphabet -> alphabet == Alphabet.DNA ? " for DNA" : " for proteins")
                        .orElse("")
                + " in " + Log.count(families, "family", "families") + "."));
        if (!used.isEmpty()) {
            Log.info("Pairs of genes: " + Log.grouped(special.identical()) + " identical (distance 0), "
                    + Log.grouped(special.saturated()) + " saturated (set to the ceiling), "
                    + Log.grouped(special.disjoint()) + " with no shared region (bridged by a third gene).");
        }
    }
}
