package org.bestmatch.cli.option;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.bestmatch.cli.batch.FamilyRunner;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Names;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.genetree.distance.DistanceEstimate;
import org.bestmatch.genetree.distance.SpecialPairs;
import org.bestmatch.infer.FamilyData;
import org.bestmatch.io.matrix.Matrices;
import org.bestmatch.io.source.FamilyFiles;
import org.bestmatch.io.source.FileKind;
import org.bestmatch.io.source.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that name the distances and the alignments of families. */
public final class DataOptions {
    @Option(
            names = "--alignments",
            order = 10,
            paramLabel = "PATH",
            description = "An alignment for each family: a file, a folder or an archive.")
    private @Nullable Path alignments;

    @Option(
            names = "--distances",
            order = 11,
            paramLabel = "PATH",
            description = "A distance matrix for each family. Default: estimated from the alignments.")
    private @Nullable Path distances;

    @Mixin
    private ModelOptions models;

    /** The memory that a method takes beside a family's data. */
    public interface Appetite {
        long bytesFor(int genes, int columns, int states, int branches);
    }

    /** A family's data, and what was odd about its distances. */
    public record Loaded(FamilyData data, SpecialPairs special) {}

    /** Stops a reader as soon as it knows a family's size. */
    private static final class Unsuited extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    boolean hasAlignments() {
        return alignments != null;
    }

    boolean isGiven() {
        return alignments != null || distances != null;
    }

    public ModelOptions models() {
        return models;
    }

    public Opened open() {
        if (!isGiven()) {
            throw new InputException("There are no families to read. Give --alignments, --distances or both.");
        }
        models.check();
        return new Opened(
                StepOptions.openIfGiven(alignments, FileKind.SEQUENCES),
                StepOptions.openIfGiven(distances, FileKind.MATRICES),
                models);
    }

    /** The files that the flags name. */
    public record Opened(Optional<FamilyFiles> alignments, Optional<FamilyFiles> distances, ModelOptions models)
            implements AutoCloseable {
        public List<FamilyFiles> files() {
            return Stream.concat(alignments.stream(), distances.stream()).toList();
        }

        /** Reads a family, on any thread. Its genes are checked, and its memory is claimed, before any long work. */
        public Loaded load(FamilyRunner.Job job, Species species, Appetite appetite) {
            String name = job.family();
            Optional<Alignment> alignment = alignments.map(files -> models.read(files.source(name)));
            int columns = alignment.map(Alignment::columns).orElse(0);
            int states = alignment.map(rows -> rows.alphabet().size()).orElse(0);
            IntConsumer claim = genes -> job.needs(DistanceMatrix.bytesFor(genes)
                    + Alignment.bytesFor(genes, columns)
                    + appetite.bytesFor(genes, columns, states, species.branchesInView()));
            if (distances.isEmpty()) {
                Alignment rows = alignment.orElseThrow();
                GeneFamily family = species.family(
                        name, rows.genes(), alignments.orElseThrow().source(name));
                claim.accept(rows.size());
                DistanceEstimate estimate = models.estimate(rows);
                return new Loaded(new FamilyData(family, estimate.distances(), alignment), estimate.special());
            }
            Source source = distances.get().source(name);
            DistanceMatrix matrix = Matrices.read(source, claim);
            alignment.ifPresent(rows -> checkSameGenes(source, matrix.genes(), rows.genes()));
            return new Loaded(
                    new FamilyData(species.family(name, matrix.genes(), source), matrix, alignment),
                    alignment.map(rows -> SpecialPairs.count(rows, matrix)).orElse(SpecialPairs.NONE));
        }

        /** Reads a family only if its number of genes passes. */
        public Optional<FamilyData> loadIf(
                IntPredicate suits, FamilyRunner.Job job, Species species, Appetite appetite) {
            try {
                Appetite picky = (genes, columns, states, branches) -> {
                    if (!suits.test(genes)) {
                        throw new Unsuited();
                    }
                    return appetite.bytesFor(genes, columns, states, branches);
                };
                return Optional.of(load(job, species, picky).data());
            } catch (Unsuited e) {
                return Optional.empty();
            }
        }

        /** Returns the same files, with distances that the log does not count. */
        public Opened uncounted() {
            return new Opened(alignments, distances, models.uncounted());
        }

        private static void checkSameGenes(Source matrix, List<String> inMatrix, List<String> aligned) {
            for (String gene : aligned) {
                if (Collections.binarySearch(inMatrix, gene) < 0) {
                    throw matrix.error("The gene " + Names.quote(gene) + " is in the alignment but not here. Give"
                            + " both the same genes." + Names.suggestion(gene, inMatrix));
                }
            }
            for (String gene : inMatrix) {
                if (Collections.binarySearch(aligned, gene) < 0) {
                    throw matrix.error("The gene " + Names.quote(gene) + " is here but not in the alignment. Give"
                            + " both the same genes.");
                }
            }
        }

        @Override
        public void close() {
            files().forEach(FamilyFiles::close);
        }
    }
}
