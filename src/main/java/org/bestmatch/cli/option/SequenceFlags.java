package org.bestmatch.cli.option;

import java.util.List;
import org.bestmatch.io.config.Parameters;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how sequences evolve. They are read by name through {@link Parameters}. */
public final class SequenceFlags {
    @Option(
            names = "--model",
            order = 20,
            paramLabel = "NAME",
            description = "jc, k80, hky or gtr for DNA; wag, lg or jtt for proteins. Default: wag.")
    @Nullable
    String model;

    @Option(names = "--length", order = 21, paramLabel = "N", description = "Sites at the root. Default: 500.")
    @Nullable
    String length;

    @Option(names = "--scale", order = 22, paramLabel = "X", description = "Factor on all branch lengths. Default: 1.")
    @Nullable
    String scale;

    @Option(
            names = "--kappa",
            order = 23,
            paramLabel = "X",
            description = "For k80 and hky: the rate of a transition over that of a transversion. Default: 4.")
    @Nullable
    String kappa;

    @Option(
            names = "--frequencies",
            order = 24,
            split = ",",
            hideParamSyntax = true,
            paramLabel = "A,C,G,T",
            description = "For hky and gtr: the base frequencies. Default: 0.3,0.2,0.2,0.3.")
    @Nullable
    List<String> frequencies;

    @Option(
            names = "--rates",
            order = 25,
            split = ",",
            hideParamSyntax = true,
            paramLabel = "X,...",
            description = "For gtr: the rates AC, AG, AT, CG, CT and GT. Default: 1.5,4,0.8,1.2,5,1.")
    @Nullable
    List<String> rates;

    @Option(
            names = "--gamma",
            order = 26,
            paramLabel = "SHAPE",
            description = "Draw each site's rate from a Gamma distribution. Default: equal rates.")
    @Nullable
    String gamma;

    @Option(
            names = "--invariant",
            order = 27,
            paramLabel = "SHARE",
            description = "The share of sites that never change. Default: 0.")
    @Nullable
    String invariant;

    @Option(
            names = "--indel-rate",
            order = 28,
            split = ",",
            hideParamSyntax = true,
            paramLabel = "X[,X]",
            description = "Insertions, and deletions, per substitution: one rate for both, or one each. Default: 0.")
    @Nullable
    List<String> indelRate;

    @Option(
            names = "--indel-length",
            order = 29,
            paramLabel = "X",
            description = "Their mean length, which is geometric. Default: 3.")
    @Nullable
    String indelLength;
}
