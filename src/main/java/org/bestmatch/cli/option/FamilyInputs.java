package org.bestmatch.cli.option;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.bestmatch.cli.batch.BatchFiles;
import org.bestmatch.cli.batch.BatchPlan;
import org.bestmatch.cli.batch.FamilyRunner;
import org.bestmatch.common.InputException;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.io.matrix.Matrices;
import org.bestmatch.io.sequence.Alignments;
import org.bestmatch.io.sequence.Sequences;
import org.bestmatch.io.source.FamilyFiles;
import org.bestmatch.io.source.FileKind;
import org.bestmatch.io.source.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name families in any of their forms, for the steps that only look at them. */
public final class FamilyInputs {
    @Option(names = "--sequences", order = 10, paramLabel = "PATH", description = "Unaligned families.")
    private @Nullable Path sequences;

    @Option(names = "--alignments", order = 11, paramLabel = "PATH", description = "Aligned families.")
    private @Nullable Path alignments;

    @Option(names = "--distances", order = 12, paramLabel = "PATH", description = "Their distance matrices.")
    private @Nullable Path distances;

    /**
     * The genes in one of a family's files.
     *
     * @param length of the alignment or of the longest sequence, or 0 for a matrix
     */
    public record Content(Source file, Collection<String> genes, int length) {}

    public boolean isGiven() {
        return sequences != null || alignments != null || distances != null;
    }

    public Opened open() {
        if ((sequences == null) == (alignments == null && distances == null)) {
            throw new InputException("Give either --sequences, or --alignments, --distances or both.");
        }
        Map<String, FamilyFiles> files = new TreeMap<>();
        StepOptions.openIfGiven(sequences, FileKind.SEQUENCES).ifPresent(found -> files.put("sequences", found));
        StepOptions.openIfGiven(alignments, FileKind.SEQUENCES).ifPresent(found -> files.put("alignments", found));
        StepOptions.openIfGiven(distances, FileKind.MATRICES).ifPresent(found -> files.put("distances", found));
        return new Opened(files);
    }

    /** The files, by the names of their flags. */
    public record Opened(Map<String, FamilyFiles> files) implements AutoCloseable {
        public List<String> names() {
            return FamilyFiles.namesOf(List.copyOf(files.values()));
        }

        /** Reads all of a family, so that a fault shows now, under the user's own file name. */
        public List<Content> read(FamilyRunner.Job job) {
            return files.keySet().stream()
                    .map(form -> read(
                            job, form, Objects.requireNonNull(files.get(form)).source(job.family())))
                    .toList();
        }

        private static Content read(FamilyRunner.Job job, String form, Source file) {
            if (form.equals("distances")) {
                DistanceMatrix matrix = Matrices.read(file, size -> job.needs(DistanceMatrix.bytesFor(size)));
                return new Content(file, matrix.genes(), 0);
            }
            if (form.equals("alignments")) {
                Alignment alignment = Alignments.read(file);
                return new Content(file, alignment.genes(), alignment.columns());
            }
            Map<String, String> rows = Sequences.read(file).byGene();
            return new Content(
                    file,
                    rows.keySet(),
                    rows.values().stream().mapToInt(String::length).max().orElse(0));
        }

        /** Reads a family, and checks that each of its genes has a species, which its tree has too. */
        public BatchFiles.Member check(FamilyRunner.Job job, Species species) {
            return check(job, species, (family, file) -> {});
        }

        /** The same, and passes on the family with its first file once it is found sound. */
        public BatchFiles.Member check(FamilyRunner.Job job, Species species, BiConsumer<GeneFamily, Source> sound) {
            List<Content> contents = read(job);
            List<GeneFamily> families = contents.stream()
                    .map(content -> species.family(job.family(), content.genes(), content.file()))
                    .toList();
            GeneFamily family = families.get(0);
            species.check(family);
            sound.accept(family, contents.get(0).file());
            int length = contents.get(0).length();
            return BatchFiles.Member.of(family, length, BatchPlan.cost(family.size(), length));
        }

        @Override
        public void close() {
            files.values().forEach(FamilyFiles::close);
        }
    }
}
