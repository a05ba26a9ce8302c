package org.bestmatch.cli.option;

import java.util.List;
import org.bestmatch.io.config.Parameters;
import org.bestmatch.io.config.SimulatedGenomeSettings;
import org.bestmatch.io.config.SimulationSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A flag for each key of {@link SimulationSettings} and {@link SimulatedGenomeSettings}, which read them by name through {@link Parameters}. */
public final class SimulationFlags {
    @Option(
            names = "--species",
            order = 20,
            split = ",",
            hideParamSyntax = true,
            paramLabel = "N[,N]",
            description = "Species in a tree, or a range that each tree draws from. Default: 3,50.")
    @Nullable
    List<String> species;

    @Option(
            names = "--shared-species-tree",
            order = 21,
            arity = "0..1",
            hideParamSyntax = true,
            paramLabel = "true|false",
            description = "Use one species tree for all families, which gives whole genomes.")
    boolean sharedSpeciesTree;

    @Option(
            names = "--species-tree",
            order = 22,
            paramLabel = "FILE",
            description = "Use your own dated tree. Rates count per unit of its branch lengths.")
    @Nullable
    String speciesTree;

    @Option(
            names = "--duplication-rate",
            order = 30,
            split = ",",
            hideParamSyntax = true,
            paramLabel = "X[,X]",
            description = "Per gene and unit of time, or a range that each family draws from. Default: 0.5,1.")
    @Nullable
    List<String> duplicationRate;

    @Option(
            names = "--loss-rate",
            order = 31,
            split = ",",
            hideParamSyntax = true,
            paramLabel = "X[,X]",
            description = "Likewise. Default: 0.5,1.")
    @Nullable
    List<String> lossRate;

    @Option(
            names = "--transfer-rate",
            order = 32,
            split = ",",
            hideParamSyntax = true,
            paramLabel = "X[,X]",
            description = "Likewise, for horizontal transfer. Default: 0.")
    @Nullable
    List<String> transferRate;

    @Option(
            names = "--keep-last-copy",
            order = 33,
            arity = "0..1",
            hideParamSyntax = true,
            paramLabel = "true|false",
            description = "Never lose the last copy in a species lineage. Default: true.")
    boolean keepLastCopy;

    @Option(
            names = "--young-families",
            order = 34,
            paramLabel = "SHARE",
            description = "The share of the families that begin at a random point below the species root. Default: 0.")
    @Nullable
    String youngFamilies;

    @Option(
            names = "--substitution-rate",
            order = 40,
            paramLabel = "X",
            description = "Mean substitutions per site and unit of time in a conserved gene. Default: 1.")
    @Nullable
    String substitutionRate;

    @Option(
            names = "--lineage-variance",
            order = 41,
            paramLabel = "X",
            description = "Variance that the log of a lineage's rate gains in unit time. Default: 0.2.")
    @Nullable
    String lineageVariance;

    @Option(
            names = "--conservation",
            order = 42,
            paramLabel = "W",
            description = "Weight of duplications that leave both copies conserved. Default: 1.")
    @Nullable
    String conservation;

    @Option(
            names = "--subfunctionalization",
            order = 43,
            paramLabel = "W",
            description = "Weight of those that make both divergent. Default: 1.")
    @Nullable
    String subfunctionalization;

    @Option(
            names = "--neofunctionalization",
            order = 44,
            paramLabel = "W",
            description = "Weight of those that make one divergent. Default: 1.")
    @Nullable
    String neofunctionalization;

    @Option(
            names = "--divergent-rates",
            order = 45,
            paramLabel = "NAME",
            description = "How much faster a divergent gene is: gamma, for 1 + Gamma(shape, scale), or uniform, from 1"
                    + " to a maximum. Default: gamma.")
    @Nullable
    String divergentRates;

    @Option(names = "--divergent-shape", order = 46, paramLabel = "X", description = "That shape. Default: 0.5.")
    @Nullable
    String divergentShape;

    @Option(names = "--divergent-scale", order = 47, paramLabel = "X", description = "That scale. Default: 2.2.")
    @Nullable
    String divergentScale;

    @Option(names = "--divergent-max", order = 48, paramLabel = "X", description = "That maximum. Default: 3.2.")
    @Nullable
    String divergentMax;

    @Option(
            names = "--genome-duplications",
            order = 50,
            split = ",",
            hideParamSyntax = true,
            paramLabel = "BRANCH[,...]",
            description = "Double the genome on these branches of a shared tree. A branch is a species, or A+B for the"
                    + " common ancestor of two. Add @AGE for a time other than its middle.")
    @Nullable
    List<String> genomeDuplications;

    @Option(
            names = "--genome-triplications",
            order = 51,
            split = ",",
            hideParamSyntax = true,
            paramLabel = "BRANCH[,...]",
            description = "Likewise, but triple it.")
    @Nullable
    List<String> genomeTriplications;

    @Option(
            names = "--retention",
            order = 52,
            paramLabel = "SHARE",
            description = "The share of the extra copies that are retained. The others are redundant. Default: 0.25.")
    @Nullable
    String retention;

    @Option(
            names = "--fractionation-rate",
            order = 53,
            paramLabel = "X",
            description = "Loss per redundant copy and unit of time. Default: 10.")
    @Nullable
    String fractionationRate;

    @Option(
            names = "--hybrids",
            order = 54,
            split = ",",
            hideParamSyntax = true,
            paramLabel = "NAME=A:B[,...]",
            description = "Add allopolyploid species, each with the genomes of two branches.")
    @Nullable
    List<String> hybrids;

    @Option(
            names = "--chromosomes",
            order = 55,
            paramLabel = "N",
            description = "Put the genes on chromosomes, N at first, and write positions/. Needs a shared tree.")
    @Nullable
    String chromosomes;

    @Option(
            names = "--inversion-rate",
            order = 56,
            paramLabel = "X",
            description = "Per chromosome and unit of time. Default: 10.")
    @Nullable
    String inversionRate;

    @Option(names = "--translocation-rate", order = 57, paramLabel = "X", description = "Likewise. Default: 1.")
    @Nullable
    String translocationRate;

    @Option(
            names = "--transposition-rate",
            order = 58,
            paramLabel = "X",
            description = "Jumps per gene and unit of time. Default: 0.02.")
    @Nullable
    String transpositionRate;

    @Option(
            names = "--tandem-share",
            order = 59,
            paramLabel = "SHARE",
            description = "The share of the duplicates that land beside their original. Default: 0.5.")
    @Nullable
    String tandemShare;
}
