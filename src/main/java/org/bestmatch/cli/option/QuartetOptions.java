package org.bestmatch.cli.option;

import java.util.OptionalDouble;
import org.bestmatch.common.EnumNames;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Log;
import org.bestmatch.infer.Criterion;
import org.bestmatch.infer.Reconciler;
import org.bestmatch.io.config.AllowedRange;
import org.bestmatch.paper.QuartetMethod;
import org.bestmatch.paper.QuartetMethod.Outgroups;
import org.bestmatch.paper.quartet.OutgroupRule;
import org.bestmatch.paper.quartet.Unresolved;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose between the sampled gene trees and the paper's quartets, and say how they are judged. */
public final class QuartetOptions {
    @Option(
            names = "--outgroups",
            order = 40,
            paramLabel = "NAME",
            description =
                    "guided (the default): sample gene trees that are reconciled with the species tree, with supports. root or closest:"
                            + " judge quartets by the published rules.")
    private Outgroups outgroups = Outgroups.GUIDED;

    @Option(
            names = "--test",
            order = 41,
            paramLabel = "NAME",
            description = "four-point, on distances; or mapping or weighted-mapping, on the alignment. The default,"
                    + " auto, is the likelihood under guided with an alignment, and otherwise four-point.")
    private Criterion test = Criterion.AUTO;

    @Option(
            names = "--unresolved",
            order = 42,
            paramLabel = "NAME",
            description = "For root and closest: an unresolved quartet counts as a tie (the default), its outgroup"
                    + " is to abstain, or its pair is one to omit.")
    private @Nullable Unresolved unresolved;

    @Option(
            names = "--max-outgroups",
            order = 43,
            paramLabel = "N",
            description = "For root and closest: the most outgroups that vote. Default: 10.")
    private @Nullable Integer maxOutgroups;

    @Option(
            names = "--candidate-epsilon",
            order = 44,
            paramLabel = "X",
            description = "Compare only the candidates within 1 + X times the nearest distance. Default: all.")
    private @Nullable Double candidateEpsilon;

    @Mixin
    private SeedOption seed;

    public QuartetMethod method(DataOptions data) {
        if (test.needsAlignment() && !data.hasAlignments()) {
            throw new InputException("--test " + EnumNames.of(test) + " reads the columns. Give --alignments.");
        }
        if (outgroups == Outgroups.GUIDED && (unresolved != null || maxOutgroups != null)) {
            Log.warn("--unresolved and --max-outgroups have an effect only with --outgroups root or closest.");
        }
        return new QuartetMethod(
                outgroups,
                Reconciler.of(test, data.models().model(), seed.value()),
                unresolved == null ? Unresolved.TIE : unresolved,
                maxOutgroups == null
                        ? OutgroupRule.DEFAULT_LIMIT
                        : (int) AllowedRange.AT_LEAST_ONE.check("--max-outgroups", maxOutgroups),
                candidateEpsilon == null
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(AllowedRange.NOT_NEGATIVE.check("--candidate-epsilon", candidateEpsilon)));
    }
}
